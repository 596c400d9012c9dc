//! From 2024 on, `ref`, `mut` and `&` may not appear in a pattern that borrows implicitly. Where an
//! older library plainly matches on a reference, the borrow is spelled out.

use proc_macro2::Span;
use rustc_hash::FxHashMap;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Expr, Ident, Pat, Type};

use crate::syntax::tokens::listed;

/// Standard methods that pass their closure shared references.
const LENDING_METHODS: &str = "binary_search_by binary_search_by_key filter find inspect max_by \
    max_by_key min_by min_by_key partition partition_point rfind skip_while sort_by sort_by_key \
    sort_unstable_by sort_unstable_by_key take_while";

#[derive(Clone, Copy)]
enum Borrow {
    Shared,
    Mutable,
}

impl Borrow {
    fn new(mutability: &Option<syn::Token![mut]>) -> Option<Self> {
        Some(if mutability.is_some() { Self::Mutable } else { Self::Shared })
    }
}

/// The texts to insert, each before its span.
pub fn explicit_borrows(
    signature: &syn::Signature,
    body: &syn::Block,
) -> Vec<(Span, &'static str)> {
    let mut walk = Walk::default();
    walk.visit_signature(signature);
    walk.visit_block(body);
    walk.insertions
}

#[derive(Default)]
struct Walk {
    /// The variables in scope that are known to be references.
    references: FxHashMap<Ident, Borrow>,
    insertions: Vec<(Span, &'static str)>,
}

impl Walk {
    fn borrow_of(&self, expression: &Expr) -> Option<Borrow> {
        match expression {
            Expr::Reference(reference) => Borrow::new(&reference.mutability),
            Expr::Path(variable) => self.references.get(variable.path.get_ident()?).copied(),
            _ => None,
        }
    }

    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer = self.references.clone();
        visit(self);
        self.references = outer;
    }

    /// Matches `pattern` on a value that is a reference if `borrow` says so.
    fn bind(&mut self, pattern: &Pat, borrow: Option<Borrow>) {
        let mut parts = Parts::default();
        parts.visit_pat(pattern);
        self.references.retain(|name, _| !parts.names.contains(name));
        match (pattern, borrow) {
            (Pat::Or(either), _) => either.cases.iter().for_each(|case| self.bind(case, borrow)),
            (Pat::Type(typed), _) => match &*typed.ty {
                Type::Reference(reference) => {
                    self.bind(&typed.pat, Borrow::new(&reference.mutability))
                }
                _ => self.bind(&typed.pat, borrow),
            },
            (Pat::Ident(name), Some(borrow)) if name.by_ref.is_none() => {
                self.references.insert(name.ident.clone(), borrow);
            }
            (
                Pat::Struct(_) | Pat::TupleStruct(_) | Pat::Tuple(_) | Pat::Slice(_),
                Some(borrow),
            ) => {
                let (outer, each) = match borrow {
                    Borrow::Shared => ("&", "ref "),
                    Borrow::Mutable => ("&mut ", "ref mut "),
                };
                if parts.has_modifier {
                    self.insertions.push((pattern.span(), outer));
                    self.insertions.extend(parts.plain.iter().map(|name| (name.span(), each)));
                }
                self.references.extend(parts.plain.into_iter().map(|name| (name, borrow)));
            }
            _ => {}
        }
    }

    fn closure(&mut self, closure: &syn::ExprClosure, borrow: Option<Borrow>) {
        self.scoped(|this| {
            closure.inputs.iter().for_each(|input| this.bind(input, borrow));
            this.visit_expr(&closure.body);
        });
    }
}

impl Visit<'_> for Walk {
    fn visit_item(&mut self, _: &syn::Item) {}

    fn visit_receiver(&mut self, receiver: &syn::Receiver) {
        if let Type::Reference(reference) = &*receiver.ty {
            self.references.extend(
                Borrow::new(&reference.mutability)
                    .map(|borrow| (receiver.self_token.into(), borrow)),
            );
        }
    }

    fn visit_pat_type(&mut self, parameter: &syn::PatType) {
        self.bind(&Pat::Type(parameter.clone()), None);
    }

    fn visit_block(&mut self, block: &syn::Block) {
        self.scoped(|this| visit::visit_block(this, block));
    }

    fn visit_local(&mut self, local: &syn::Local) {
        local.init.iter().for_each(|init| self.visit_local_init(init));
        self.bind(&local.pat, local.init.as_ref().and_then(|init| self.borrow_of(&init.expr)));
    }

    fn visit_expr(&mut self, expression: &Expr) {
        match expression {
            Expr::Let(test) => {
                self.visit_expr(&test.expr);
                self.bind(&test.pat, self.borrow_of(&test.expr));
            }
            Expr::If(branch) => {
                self.scoped(|this| {
                    this.visit_expr(&branch.cond);
                    this.visit_block(&branch.then_branch);
                });
                branch.else_branch.iter().for_each(|(_, otherwise)| self.visit_expr(otherwise));
            }
            Expr::While(_) => self.scoped(|this| visit::visit_expr(this, expression)),
            Expr::ForLoop(each) => self.scoped(|this| {
                this.visit_expr(&each.expr);
                this.bind(&each.pat, None);
                this.visit_block(&each.body);
            }),
            Expr::Match(choice) => {
                self.visit_expr(&choice.expr);
                let borrow = self.borrow_of(&choice.expr);
                for arm in &choice.arms {
                    self.scoped(|this| {
                        this.bind(&arm.pat, borrow);
                        arm.guard.iter().for_each(|(_, guard)| this.visit_expr(guard));
                        this.visit_expr(&arm.body);
                    });
                }
            }
            Expr::Closure(closure) => self.closure(closure, None),
            Expr::MethodCall(call) if listed(LENDING_METHODS, &call.method.to_string()) => {
                self.visit_expr(&call.receiver);
                for argument in &call.args {
                    match argument {
                        Expr::Closure(closure) => self.closure(closure, Some(Borrow::Shared)),
                        _ => self.visit_expr(argument),
                    }
                }
            }
            _ => visit::visit_expr(self, expression),
        }
    }
}

#[derive(Default)]
struct Parts {
    names: Vec<Ident>,
    /// The variables that take the pattern's implicit borrow.
    plain: Vec<Ident>,
    has_modifier: bool,
}

impl Visit<'_> for Parts {
    fn visit_pat_ident(&mut self, binding: &syn::PatIdent) {
        self.names.push(binding.ident.clone());
        if binding.by_ref.is_some() || binding.mutability.is_some() {
            self.has_modifier = true;
        } else if !binding.ident.to_string().starts_with(char::is_uppercase) {
            self.plain.push(binding.ident.clone());
        }
        visit::visit_pat_ident(self, binding);
    }

    fn visit_pat_reference(&mut self, reference: &syn::PatReference) {
        let outside = self.plain.len();
        self.visit_pat(&reference.pat);
        self.plain.truncate(outside);
        self.has_modifier = true;
    }
}
