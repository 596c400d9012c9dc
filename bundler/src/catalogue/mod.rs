//! What a library offers its users: its public items, and what their source says of them.

mod description;
mod entries;
mod library;

pub use self::description::Description;
pub use self::entries::{Abilities, Entry, Method, abilities_by_owner};
pub use self::library::{Library, Selection, plain_crates};
