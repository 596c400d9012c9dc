//! What the page prints as: a table of contents, and then each module's code once.

use super::escaped;
use crate::catalogue::Library;
use crate::snippets::press::Press;
use crate::stages::emit;

struct Section {
    chapter: String,
    module: String,
    /// Its public items' names.
    items: Vec<String>,
    code: String,
}

pub fn notebook(libraries: &[Library]) -> String {
    let mut sections: Vec<Section> = Vec::new();
    for section in libraries.iter().flat_map(sections_of) {
        // Two libraries may need the same code of a third.
        if !sections.iter().any(|old| old.code == section.code) {
            sections.push(section);
        }
    }
    let (mut contents, mut body) = (String::new(), String::new());
    for (chapter, number) in sections.chunk_by(|a, b| a.chapter == b.chapter).zip(1..) {
        let title = format!("{number} {}", escaped(&chapter[0].chapter));
        contents += &format!("<li class=\"chapter\">{title}</li>\n");
        body += &format!("<h2>{title}</h2>\n");
        for (Section { module, items, code, .. }, place) in chapter.iter().zip(1..) {
            let (id, title) =
                (format!("code-{number}-{place}"), format!("{number}.{place} {}", escaped(module)));
            let items = escaped(&items.join(", "));
            contents += &format!("<li><a href=\"#{id}\">{title}</a> <span>{items}</span></li>\n");
            body += &format!("<h3 id=\"{id}\">{title}</h3><pre>{}</pre>\n", escaped(code));
        }
    }
    format!("<ul class=\"contents\">\n{contents}</ul>\n{body}")
}

/// With the modules that it needs of other crates, ours aside: that has its own chapters.
fn sections_of(library: &Library) -> Vec<Section> {
    let program = &library.program;
    let mut modules = emit::modules_apart(program, &Press::new(library).reach_of_all());
    modules.retain(|&(module, _)| {
        library.name == "ntlib" || !program.crates[program.crate_of(module)].is_ntlib()
    });
    let sections = modules.into_iter().map(|(module, code)| {
        let scope = program.inner_scope(module);
        let own =
            library.entries.iter().filter(|it| Some(program.nodes[it.definition].scope) == scope);
        let items = own.map(|entry| entry.name().into()).collect();
        Section {
            chapter: library.chapter_of(module),
            module: library.module_of(module),
            items,
            code,
        }
    });
    sections.collect()
}
