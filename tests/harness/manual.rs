//! The manual is true: the modules that it shows as correct are safe, its commands print what it
//! shows, and the pages and source files that it names exist.

use std::fs;
use std::path::{Path, PathBuf};

use crate::executable::{Folder, repository};

#[test]
fn the_examples_of_the_language_pages_are_safe() {
    let folder = Folder::with(&[]);
    for page in
        ["annotations", "inference", "proofs", "relations", "maps", "machine-numbers", "theories"]
    {
        let text = fs::read_to_string(repository().join(format!("docs/{page}.md"))).unwrap();
        let blocks: Vec<_> = text.split("```haskell\n").skip(1).collect();
        assert!(!blocks.is_empty(), "{page} has no example");
        for module in blocks.iter().map(|block| block.split("```").next().unwrap()) {
            let header = module.lines().find_map(|line| line.strip_prefix("module ")).unwrap();
            folder.write(&format!("{}.hs", header.split(' ').next().unwrap()), module);
        }
    }
    let outcome = folder.run(&["check"]);
    assert_eq!(outcome.status, 0, "{}{}", outcome.stdout, outcome.stderr);
}

#[test]
fn the_pages_show_what_their_commands_print() {
    for page in ["README.md", "docs/tutorial.md", "docs/contributing.md", "docs/audit.md"] {
        let text = fs::read_to_string(repository().join(page)).unwrap();
        let (folder, mut file, mut commands) = (Folder::with(&[]), String::new(), 0);
        for block in text.split("\n```").skip(1).step_by(2) {
            let (language, content) = block.split_once('\n').unwrap();
            match language {
                "haskell" => {
                    let header = content.lines().find_map(|line| line.strip_prefix("module "));
                    file = format!("{}.hs", header.unwrap().split(' ').next().unwrap());
                    folder.write(&file, format!("{content}\n"));
                }
                "diff" => {
                    let source = fs::read_to_string(folder.path(&file)).unwrap();
                    folder.write(&file, patched(&source, content));
                }
                "console" => {
                    let (command, shown) = content.split_once('\n').unwrap();
                    let arguments = command.strip_prefix("$ liquid-analyzer ").unwrap();
                    let printed = folder.run(&arguments.split(' ').collect::<Vec<_>>()).stdout;
                    assert!(shows(shown, &printed), "in {page}, `{command}` prints:\n{printed}");
                    commands += 1;
                }
                _ => {}
            }
        }
        assert!(commands > 0, "{page} has no command");
    }
}

#[test]
fn each_link_leads_to_a_file_and_a_heading() {
    let mut broken = Vec::new();
    for page in pages() {
        for after in prose(&page).split("](").skip(1) {
            let link = after.split(')').next().unwrap();
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let has_heading = || anchors(&target).iter().any(|heading| heading == anchor);
            let is_found = target.exists() && (anchor.is_empty() || has_heading());
            if !is_found && !link.starts_with("https://") {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
    }
    assert!(broken.is_empty(), "these links lead nowhere:\n{}", broken.join("\n"));
}

/// A page may leave out the first folders of a path, as in `refine/src/warrant.rs`.
#[test]
fn each_source_path_exists() {
    const SOURCES: [&str; 6] = ["crates", "docs", "editors", "tests", ".ci", ".github"];
    let entries = SOURCES.iter().flat_map(|folder| ignore::Walk::new(repository().join(folder)));
    let paths: Vec<_> = entries.map(|entry| entry.unwrap().into_path()).collect();
    let is_source_path = |code: &str| {
        let is_in_sources = code.split_once('/').is_some_and(|(top, _)| SOURCES.contains(&top));
        !code.contains(' ') && (is_in_sources || code.ends_with(".rs") || code.contains("/src/"))
    };
    let mut missing = Vec::new();
    for page in pages() {
        for code in prose(&page).split('`').skip(1).step_by(2) {
            if is_source_path(code) && !paths.iter().any(|path| path.ends_with(code)) {
                missing.push(format!("{}: {code}", page.display()));
            }
        }
    }
    assert!(missing.is_empty(), "these paths do not exist:\n{}", missing.join("\n"));
}

#[test]
fn the_readme_links_every_page() {
    let readme = prose(&repository().join("README.md"));
    for page in manual() {
        let link = format!("](docs/{})", page.file_name().unwrap().display());
        assert!(readme.contains(&link), "the README lacks {link}");
    }
}

#[test]
fn every_command_and_every_flag_of_check_is_listed() {
    let folder = Folder::with(&[]);
    let [readme, reference] =
        ["README.md", "docs/command-line.md"].map(|page| prose(&repository().join(page)));

    let help = folder.run(&["--help"]).stdout;
    let listing = help.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap();
    let commands = listing.lines().filter_map(|line| line.split_whitespace().next());
    for command in commands.filter(|command| *command != "help") {
        let row = format!("\n| `{command}");
        assert!(readme.contains(&row) && reference.contains(&row), "a table lacks `{command}`");
    }

    let help = folder.run(&["check", "--help"]).stdout;
    let options = help.lines().filter(|line| line.trim_start().starts_with('-'));
    let flags: Vec<_> =
        options.filter_map(|line| line.split(' ').find(|word| word.starts_with("--"))).collect();
    assert!(!flags.is_empty(), "{help}");
    for flag in flags.into_iter().filter(|flag| *flag != "--help") {
        assert!(reference.contains(&format!("`{flag}")), "command-line.md lacks `{flag}`");
    }
}

fn manual() -> Vec<PathBuf> {
    let entries = fs::read_dir(repository().join("docs")).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|extension| extension == "md")).collect()
}

/// The manual, and the READMEs that it links.
fn pages() -> Vec<PathBuf> {
    let folders = ["", "tests", "crates/library", "crates/library/templates"];
    let readmes = folders.map(|folder| repository().join(folder).join("README.md"));
    manual().into_iter().chain(readmes).collect()
}

/// The page without its blocks of code.
fn prose(page: &Path) -> String {
    fs::read_to_string(page).unwrap().split("\n```").step_by(2).collect()
}

/// The names that GitHub gives to the page's headings.
fn anchors(page: &Path) -> Vec<String> {
    let text = prose(page).to_lowercase();
    let headings = text.lines().filter_map(|line| line.strip_prefix('#')?.split_once(' '));
    let is_dropped = |character: char| !character.is_alphanumeric() && !"-_".contains(character);
    headings.map(|(_, title)| title.replace(' ', "-").replace(is_dropped, "")).collect()
}

fn patched(source: &str, diff: &str) -> String {
    let [old, new] = ['+', '-'].map(|other| -> String {
        let lines = diff.lines().filter(|line| !line.starts_with(other));
        lines.map(|line| line[1..].to_owned() + "\n").collect()
    });
    assert_eq!(source.matches(&old).count(), 1, "this does not apply:\n{diff}");
    source.replace(&old, &new)
}

/// Whether `shown` is what was printed. A line `...` stands for any lines.
fn shows(shown: &str, printed: &str) -> bool {
    fn matches(shown: &[&str], printed: &[&str]) -> bool {
        match shown {
            [] => printed.is_empty(),
            ["...", rest @ ..] => (0..=printed.len()).any(|skip| matches(rest, &printed[skip..])),
            [line, rest @ ..] => printed.first() == Some(line) && matches(rest, &printed[1..]),
        }
    }
    let [shown, printed] =
        [shown, printed].map(|text| text.lines().map(without_time).collect::<Vec<_>>());
    matches(&shown, &printed)
}

/// The summary of `check` ends in the time that the run took.
fn without_time(line: &str) -> &str {
    let parts = line.strip_suffix(" s)").and_then(|summary| summary.rsplit_once(", "));
    parts.map_or(line, |(before, _)| before)
}
