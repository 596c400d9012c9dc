//! The stages, in the order they run. Each knows only the model and the stages before it.

pub mod locate;

pub mod load;

pub mod resolve;

pub mod reach;

pub mod emit;

pub mod check;
