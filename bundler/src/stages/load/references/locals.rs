//! The local variables in scope, with their types where a declaration shows them.

use syn::{Expr, Pat, Type};

use super::Collector;
use crate::model::{Name, Path, Receiver, ScopeId};
use crate::stages::load::context::name_of;

pub struct Local {
    name: Name,
    /// With the scope in which its path was written.
    known_type: Option<(Receiver, ScopeId)>,
}

impl Collector<'_> {
    /// An expansion has lost its hygiene, so there a local shadows nothing.
    pub(super) fn is_local(&self, name: &Name) -> bool {
        self.at.expansion.is_none() && self.locals.iter().any(|local| local.name == *name)
    }

    pub(super) fn declare_local(&mut self, name: Name) {
        self.forget_type(&name);
        self.locals.push(Local { name, known_type: None });
    }

    /// For when something that may outlast its seeming scope, a macro or a `cfg`, binds the name anew.
    pub(super) fn forget_type(&mut self, name: &Name) {
        let namesakes = self.locals.iter_mut().filter(|local| local.name == *name);
        namesakes.for_each(|local| local.known_type = None);
    }

    /// Call this right after visiting `pattern`.
    pub(super) fn note_type(&mut self, pattern: &Pat, ty: Option<&Type>, value: Option<&Expr>) {
        let Pat::Ident(syn::PatIdent { subpat: None, .. }) = pattern else { return };
        let receiver = match (ty, value) {
            (Some(ty), _) => self.named_type(ty),
            (None, Some(Expr::Call(call))) => self.constructed_type(&call.func),
            _ => None,
        };
        if let Some(local) = self.locals.last_mut() {
            local.known_type = receiver.map(|receiver| (receiver, self.at.scope));
        }
    }

    pub(super) fn type_of(&self, value: &Expr) -> Option<Receiver> {
        let Expr::Path(path) = value else { return None };
        let name = name_of(path.path.get_ident().filter(|_| self.at.expansion.is_none())?);
        if &*name == "self" {
            return Some(Receiver { owner: self.self_type.clone()?, made_by: None });
        }
        let local = self.locals.iter().rfind(|local| local.name == name)?;
        let (receiver, scope) = local.known_type.clone()?;
        (scope == self.at.scope).then_some(receiver)
    }

    fn named_type(&self, ty: &Type) -> Option<Receiver> {
        match ty {
            Type::Reference(reference) => self.named_type(&reference.elem),
            Type::Path(syn::TypePath { qself: None, path }) => {
                Some(Receiver { owner: self.concrete(self.at.path(path))?, made_by: None })
            }
            _ => None,
        }
    }

    fn constructed_type(&self, callee: &Expr) -> Option<Receiver> {
        let Expr::Path(syn::ExprPath { qself: None, path, .. }) = callee else { return None };
        let mut owner = self.at.path(path);
        let made_by = owner.segments.pop().map(|segment| segment.0);
        Some(Receiver { owner: self.concrete(owner)?, made_by })
    }

    fn concrete(&self, path: Path) -> Option<Path> {
        match &path.segments[..] {
            [(only, _)] if &**only == "Self" => self.self_type.clone(),
            [(first, _), ..] if &**first != "Self" && !self.generics.contains(first) => Some(path),
            _ => None,
        }
    }
}
