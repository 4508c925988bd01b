//! The modules that the manual shows as correct are safe, and its commands print what it shows.

use std::fs;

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
fn the_tutorial_and_the_readme_show_what_their_commands_print() {
    for page in ["docs/tutorial.md", "README.md"] {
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
                    let (printed, shown) = (without_time(&printed), without_time(shown));
                    assert!(printed == shown, "in {page}, `{command}` prints:\n{printed}");
                    commands += 1;
                }
                _ => {}
            }
        }
        assert!(commands > 0, "{page} has no command");
    }
}

fn patched(source: &str, diff: &str) -> String {
    let [old, new] = ['+', '-'].map(|other| -> String {
        let lines = diff.lines().filter(|line| !line.starts_with(other));
        lines.map(|line| line[1..].to_owned() + "\n").collect()
    });
    assert_eq!(source.matches(&old).count(), 1, "this does not apply:\n{diff}");
    source.replace(&old, &new)
}

/// The summary ends in the time that the run took.
fn without_time(output: &str) -> &str {
    output.rsplit_once(", ").unwrap().0
}
