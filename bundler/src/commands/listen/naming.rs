//! From a problem's title, which can be any text, to a short name that is safe in a path.

use crate::commands::opts::is_command;
use crate::contest::check_name;

const LONGEST_SLUG: usize = 24;

/// The names that a problem could have, best first. They never run out.
pub fn candidates(title: &str) -> impl Iterator<Item = String> {
    let (label, rest) =
        split_label(title).map_or((None, title), |(label, rest)| (Some(label), rest));
    let full = slug(&format!("{} {rest}", label.unwrap_or_default()));
    let full = if full.is_empty() { "problem".into() } else { full };
    let plain = label.map(str::to_ascii_lowercase).into_iter().chain([full.clone()]);
    let numbered = (2_usize..).map(move |number| format!("{full}_{number}"));
    plain
        .chain(numbered)
        .filter(|name| check_name(name).is_ok() && !is_command(name) && !is_windows_port(name))
}

fn is_windows_port(name: &str) -> bool {
    name.len() == 4 && ["com", "lpt"].contains(&name.trim_end_matches(char::is_numeric))
}

/// The label and the rest of `A. Name`, `B1: Name`, `F - Name`, `Problem A - Name` or `No.7 Name`.
fn split_label(title: &str) -> Option<(&str, &str)> {
    let title = title.trim();
    let after_word =
        ["Problem ", "Task ", "No.", "#"].iter().find_map(|word| title.strip_prefix(word));
    let text = after_word.unwrap_or(title).trim_start();
    let (label, rest) =
        text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(text.len()));
    let letters = label.chars().filter(char::is_ascii_alphabetic).count();
    let is_short = letters <= 1 || letters == 2 && (label == "Ex" || label == label.to_uppercase());
    // `A + B` and `K-th Number` have no label, and neither has `3.14`.
    let after_mark =
        rest.strip_prefix(['.', ':', ')']).filter(|rest| !rest.starts_with(char::is_numeric));
    let is_set_off = after_mark.is_some()
        || rest.is_empty()
        || [" - ", " – ", " — "].iter().any(|dash| rest.starts_with(dash))
        || after_word.is_some() && rest.starts_with(' ');
    ((1..=6).contains(&label.len()) && is_short && is_set_off).then_some((label, rest))
}

/// The first words, in ASCII, which any keyboard can type.
fn slug(title: &str) -> String {
    let title = title.replace(['\'', '’'], "").to_ascii_lowercase();
    let mut words =
        title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let mut slug: String = words.next().unwrap_or_default().chars().take(LONGEST_SLUG).collect();
    for word in words {
        if slug.len() + 1 + word.len() > LONGEST_SLUG {
            break;
        }
        slug.extend(["_", word]);
    }
    slug
}

#[cfg(test)]
mod tests {
    use super::candidates;

    #[test]
    fn a_label_or_else_a_slug() {
        for (title, name) in [
            ("A. String Task", "a"),
            ("B1. Easy", "b1"),
            ("F - HonestOrUnkind", "f"),
            ("Ex - Last", "ex"),
            ("Problem A - Oktalni", "a"),
            ("Problem 1. Out of Sorts", "1"),
            ("A: Leapfrog: Ch. 1", "a"),
            ("No.1020 Reverse", "1020"),
            ("E. 新年", "e"),
            ("Increasing Array", "increasing_array"),
            ("A + B Problem", "a_b_problem"),
            ("K-th Number", "k_th_number"),
            ("Mr. Smith's Dog", "mr_smiths_dog"),
            ("The quick brown fox jumps over it", "the_quick_brown_fox"),
            ("../../x\"\n[y]", "x_y"),
            ("新年", "problem"),
            ("", "problem"),
            ("Build", "build_2"),
            ("Test", "test_2"),
            ("COM1", "com1_2"),
        ] {
            assert_eq!(candidates(title).next().unwrap(), name, "{title}");
        }
        assert!(candidates("A. Two Words").take(3).eq(["a", "a_two_words", "a_two_words_2"]));
    }
}
