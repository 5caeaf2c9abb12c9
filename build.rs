//! Gathers the examples, the lessons and the glossary's terms, so that adding one is adding text.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let text = |file: &PathBuf| format!("include_str!({file:?})");
    let named =
        |file: &PathBuf| format!("({:?}, {})", file.file_stem().unwrap_or_default(), text(file));
    write_list("examples.rs", files("www/examples", "txt")?.iter().map(text))?;
    write_list("lessons.rs", files("www/lessons", "md")?.iter().map(named))?;

    // The headings alone: every step is searched for them, and the definitions can wait.
    println!("cargo::rerun-if-changed=www/glossary.md");
    let glossary = fs::read_to_string("www/glossary.md")?;
    let spellings = |heading: &str| format!("&{:?}", Vec::from_iter(heading.split(" | ")));
    let headings = glossary.lines().filter_map(|line| line.strip_prefix("## "));
    write_list("terms.rs", headings.map(str::trim).map(spellings))
}

/// In the order of their names.
fn files(folder: &str, extension: &str) -> io::Result<Vec<PathBuf>> {
    println!("cargo::rerun-if-changed={folder}");
    let mut files = fs::read_dir(env::current_dir()?.join(folder))?
        .map(|entry| Ok(entry?.path()))
        .collect::<io::Result<Vec<PathBuf>>>()?;
    files.retain(|file| file.extension().is_some_and(|own| own == extension));
    files.sort();
    Ok(files)
}

fn write_list(name: &str, entries: impl Iterator<Item = String>) -> io::Result<()> {
    let out = env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?;
    fs::write(Path::new(&out).join(name), format!("&[{}]", Vec::from_iter(entries).join(",")))
}
