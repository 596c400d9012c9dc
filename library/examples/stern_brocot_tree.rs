//! Library Checker: paths, ancestors and ranges in the Stern-Brocot tree.

use ntlib::*;

fn node(input: &mut Scanner) -> SternBrocot {
    SternBrocot::new(input.read(), input.read())
}

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        match input.read::<String>().as_str() {
            "ENCODE_PATH" => {
                let path = node(&mut input).path();
                out.print(path.len());
                for (branch, steps) in path {
                    out.print((if branch == Branch::Left { " L" } else { " R" }, steps));
                }
                out.line("");
            }
            "DECODE_PATH" => {
                let count = input.read();
                let side = |letter: char| if letter == 'L' { Branch::Left } else { Branch::Right };
                let runs: Vec<(char, u64)> = input.vec(count);
                let path: Vec<_> = runs.iter().map(|run| (side(run.0), run.1)).collect();
                out.line(SternBrocot::from_path(&path).fraction());
            }
            "LCA" => out.line(node(&mut input).common_ancestor(node(&mut input)).fraction()),
            "ANCESTOR" => {
                let depth = input.read();
                match node(&mut input).ancestor(depth) {
                    Some(ancestor) => out.line(ancestor.fraction()),
                    None => out.line(-1),
                }
            }
            _ => out.line(node(&mut input).bounds()),
        }
    }
}
