//! The walk over parsed code that feeds a `Collector`, following Rust's scoping rules.

use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Attribute, Block, Expr, ForeignItem, Item, Stmt};

use super::Collector;
use crate::editions::{captures, patterns};
use crate::model::*;
use crate::stages::load::context::name_of;

impl Collector<'_> {
    fn upgrade_function(&mut self, signature: &syn::Signature, body: &Block) {
        if self.upgrades_past(Edition::E2024) {
            let nodes = &self.loader.program.nodes;
            let owner = nodes[self.at.parent].parent.map(|owner| &nodes[owner].kind);
            // What a trait's methods return has always borrowed from every argument.
            if !matches!(owner, Some(Kind::Trait | Kind::Impl { of_trait: Some(_), .. })) {
                for (span, text) in captures::bounds(signature, &self.generics) {
                    self.loader.edit(&self.at, self.at.site(span).after(), text);
                }
            }
            for (span, text) in patterns::explicit_borrows(signature, body) {
                self.loader.edit(&self.at, self.at.site(span).before(), text);
            }
        }
    }
}

impl Visit<'_> for Collector<'_> {
    fn visit_attribute(&mut self, _: &Attribute) {}

    fn visit_vis_restricted(&mut self, _: &syn::VisRestricted) {}

    fn visit_generics(&mut self, generics: &syn::Generics) {
        self.declare_generics(generics);
        visit::visit_generics(self, generics);
    }

    fn visit_item_fn(&mut self, function: &syn::ItemFn) {
        self.upgrade_function(&function.sig, &function.block);
        visit::visit_item_fn(self, function);
    }

    fn visit_impl_item_fn(&mut self, function: &syn::ImplItemFn) {
        self.upgrade_function(&function.sig, &function.block);
        visit::visit_impl_item_fn(self, function);
    }

    fn visit_trait_item_fn(&mut self, function: &syn::TraitItemFn) {
        function.default.iter().for_each(|body| self.upgrade_function(&function.sig, body));
        visit::visit_trait_item_fn(self, function);
    }

    fn visit_item(&mut self, item: &Item) {
        let site = self.at.site(item.span());
        let loaded = self.loader.load_item(&self.at, item, site);
        self.fail(loaded);
    }

    fn visit_block(&mut self, block: &Block) {
        let (outer, doubt) = (self.at.clone(), self.doubt);
        let statements = &block.stmts;
        let mut hidden = None;
        if statements.iter().any(|statement| matches!(statement, Stmt::Item(_))) {
            self.at.scope = self.loader.add_scope(outer.krate, Some(outer.scope), None);
            self.at.macro_extent = self.at.scope;
            // A glob import here may shadow the locals outside.
            if statements.iter().any(|statement| matches!(statement, Stmt::Item(Item::Use(_)))) {
                hidden = Some(std::mem::take(&mut self.locals));
                self.doubt = self.doubt.max(Doubt::FirstSegment);
            }
        }
        if statements
            .iter()
            .any(|s| matches!(s, Stmt::Macro(s) if !super::calls::takes_expressions(&s.mac)))
        {
            self.doubt = self.doubt.max(Doubt::FirstSegment);
        }
        self.scoped(|this| visit::visit_block(this, block));
        if let Some(locals) = hidden {
            self.locals = locals;
        }
        (self.at, self.doubt) = (outer, doubt);
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        let attributes: &[Attribute] = match statement {
            Stmt::Local(local) => &local.attrs,
            Stmt::Macro(call) => &call.attrs,
            // The parser gives the attributes of `x += 1` to `x`.
            Stmt::Expr(expression, _) => attributes_of(leftmost(expression)),
            Stmt::Item(_) => &[],
        };
        self.gated(attributes, statement, |this| visit::visit_stmt(this, statement));
    }

    fn visit_local(&mut self, local: &syn::Local) {
        local.init.iter().for_each(|init| self.visit_local_init(init));
        self.visit_pat(&local.pat);
        self.note_type(&local.pat, None, local.init.as_ref().map(|init| &*init.expr));
    }

    fn visit_expr(&mut self, expression: &Expr) {
        self.gated(attributes_of(expression), expression, |this| match expression {
            Expr::Closure(_) | Expr::While(_) => this.scoped(|t| visit::visit_expr(t, expression)),
            Expr::If(branch) => {
                this.scoped(|this| {
                    this.visit_expr(&branch.cond);
                    this.visit_block(&branch.then_branch);
                });
                branch.else_branch.iter().for_each(|(_, otherwise)| this.visit_expr(otherwise));
            }
            Expr::Let(binding) => {
                this.visit_expr(&binding.expr);
                this.visit_pat(&binding.pat);
            }
            Expr::ForLoop(each) => this.scoped(|this| {
                this.visit_expr(&each.expr);
                this.visit_pat(&each.pat);
                this.visit_block(&each.body);
            }),
            Expr::Call(call) => {
                match &*call.func {
                    Expr::Path(callee) => this.qualified(&callee.qself, &callee.path, Usage::Call),
                    callee => this.visit_expr(callee),
                }
                call.args.iter().for_each(|argument| this.visit_expr(argument));
            }
            Expr::MethodCall(call) => {
                let name = name_of(&call.method);
                this.push(match this.type_of(&call.receiver) {
                    Some(receiver) => Target::MethodOf(receiver, name),
                    None => Target::Member(name, Mention::Method),
                });
                visit::visit_expr_method_call(this, call);
            }
            Expr::Struct(literal) => {
                this.qualified(&literal.qself, &literal.path, Usage::Type);
                for field in &literal.fields {
                    this.gated(&field.attrs, field, |this| this.visit_expr(&field.expr));
                }
                literal.rest.iter().for_each(|rest| this.visit_expr(rest));
            }
            _ => visit::visit_expr(this, expression),
        });
    }

    fn visit_expr_path(&mut self, path: &syn::ExprPath) {
        self.qualified(&path.qself, &path.path, Usage::Value);
    }

    fn visit_arm(&mut self, arm: &syn::Arm) {
        self.gated(&arm.attrs, arm, |this| this.scoped(|this| visit::visit_arm(this, arm)));
    }

    fn visit_field(&mut self, field: &syn::Field) {
        self.gated(&field.attrs, field, |this| this.visit_type(&field.ty));
    }

    fn visit_foreign_item(&mut self, item: &ForeignItem) {
        let attributes: &[Attribute] = match item {
            ForeignItem::Fn(item) => &item.attrs,
            ForeignItem::Static(item) => &item.attrs,
            ForeignItem::Type(item) => &item.attrs,
            ForeignItem::Macro(item) => &item.attrs,
            _ => &[],
        };
        self.gated(attributes, item, |this| visit::visit_foreign_item(this, item));
    }

    fn visit_variant(&mut self, variant: &syn::Variant) {
        self.gated(&variant.attrs, variant, |this| visit::visit_variant(this, variant));
    }

    fn visit_pat_type(&mut self, parameter: &syn::PatType) {
        self.gated(&parameter.attrs, parameter, |this| {
            visit::visit_pat_type(this, parameter);
            this.note_type(&parameter.pat, Some(&parameter.ty), None);
        });
    }

    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        let name = name_of(&pattern.ident);
        if pattern.by_ref.is_none() && pattern.mutability.is_none() {
            self.refer(self.at.path(&pattern.ident.clone().into()), Usage::Pattern);
        }
        self.declare_local(name);
        visit::visit_pat_ident(self, pattern);
    }

    fn visit_pat_struct(&mut self, pattern: &syn::PatStruct) {
        self.qualified(&pattern.qself, &pattern.path, Usage::Type);
        for field in &pattern.fields {
            self.gated(&field.attrs, field, |this| this.visit_pat(&field.pat));
        }
    }

    fn visit_pat_tuple_struct(&mut self, pattern: &syn::PatTupleStruct) {
        self.qualified(&pattern.qself, &pattern.path, Usage::Value);
        pattern.elems.iter().for_each(|element| self.visit_pat(element));
    }

    fn visit_type_path(&mut self, ty: &syn::TypePath) {
        let usage =
            if self.upgrades_past(Edition::E2021) { Usage::TypeOrObject } else { Usage::Type };
        self.qualified(&ty.qself, &ty.path, usage);
    }

    fn visit_type_trait_object(&mut self, object: &syn::TypeTraitObject) {
        if object.dyn_token.is_none() && self.upgrades_past(Edition::E2021) {
            self.loader.edit(&self.at, self.at.site(object.span()).before(), "dyn ");
        }
        visit::visit_type_trait_object(self, object);
    }

    /// A bare name among generic arguments may be a type or a constant.
    fn visit_generic_argument(&mut self, argument: &syn::GenericArgument) {
        if let syn::GenericArgument::Type(syn::Type::Path(ty)) = argument {
            let doubt = std::mem::replace(&mut self.doubt, Doubt::Whole);
            if ty.qself.is_none() {
                self.refer(Path { editable: false, ..self.at.path(&ty.path) }, Usage::Value);
            }
            self.visit_type_path(ty);
            self.doubt = doubt;
        } else {
            visit::visit_generic_argument(self, argument);
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.qualified(&None, path, Usage::Type);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.macro_call(call);
    }

    fn visit_token_stream(&mut self, tokens: &proc_macro2::TokenStream) {
        self.scan_arguments(tokens.clone());
    }
}

fn attributes_of(expression: &Expr) -> &[Attribute] {
    macro_rules! attributes {
        ($($variant:ident)*) => { match expression { $(Expr::$variant(e) => &e.attrs,)* _ => &[] } };
    }
    attributes!(Array Block Break Call Closure Continue Field ForLoop If Index Lit Loop Macro Match
        MethodCall Paren Path Reference Return Struct Try Tuple Unary Unsafe While)
}

fn leftmost(expression: &Expr) -> &Expr {
    match expression {
        Expr::Assign(syn::ExprAssign { left, .. })
        | Expr::Binary(syn::ExprBinary { left, .. })
        | Expr::Cast(syn::ExprCast { expr: left, .. }) => leftmost(left),
        _ => expression,
    }
}
