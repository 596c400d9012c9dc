//! Code with its tokens spaced anew, and where each came from.

#[derive(Default)]
pub struct Respaced {
    pub code: String,
    /// Each token's offset in `code`, and in the old text.
    pub moves: Vec<(usize, usize)>,
}

impl Respaced {
    pub fn push_token(&mut self, token: &str, old_offset: usize) {
        self.moves.push((self.code.len(), old_offset));
        self.code += token;
    }

    pub fn pop_token(&mut self) {
        self.moves.pop().inspect(|&(start, _)| self.code.truncate(start));
    }
}
