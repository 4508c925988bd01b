//! Splits the output of `ghc --show-iface` into its parts.

#[derive(Default)]
pub(super) struct Dump<'a> {
    pub(super) exports: Vec<&'a str>,
    pub(super) orphans: Vec<&'a str>,
    /// Such as `infixr 5 ++`.
    pub(super) fixities: Vec<&'a str>,
    /// The lines of each, with their indentation.
    pub(super) declarations: Vec<Vec<&'a str>>,
    /// The dictionary function of each instance.
    pub(super) instances: Vec<&'a str>,
    /// The axiom of each instance of a family.
    pub(super) family_instances: Vec<&'a str>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Exports,
    Declaration,
    Other,
}

impl<'a> Dump<'a> {
    pub(super) fn parse(printed: &'a str, module: &str) -> Option<Dump<'a>> {
        let mut lines = printed.lines();
        let is_header = |line: &&str| line.split_whitespace().take(2).eq(["interface", module]);
        lines.find(is_header)?;
        let (mut dump, mut section) = (Dump::default(), Section::Other);
        for line in lines {
            if line.starts_with(' ') {
                match (section, dump.declarations.last_mut()) {
                    (Section::Exports, _) => dump.exports.push(line.trim()),
                    (Section::Declaration, Some(declaration)) => declaration.push(line),
                    _ => {}
                }
                continue;
            }
            section = Section::Other;
            let defined = || line.rsplit_once("] = ").map(|(_, name)| name.trim());
            if line.len() == 32 && line.bytes().all(|byte| byte.is_ascii_hexdigit()) {
                section = Section::Declaration;
                dump.declarations.push(Vec::new());
            } else if line == "exports:" {
                section = Section::Exports;
            } else if let Some(orphans) = line.strip_prefix("orphans:") {
                dump.orphans =
                    orphans.split_whitespace().filter_map(|name| name.rsplit(':').next()).collect();
            } else if let Some(fixities) = line.strip_prefix("fixities ") {
                dump.fixities = fixities.split(", ").collect();
            } else if line.starts_with("instance ") {
                dump.instances.extend(defined());
            } else if line.starts_with("family instance ") {
                dump.family_instances.extend(defined());
            } else if line.starts_with("trusted:") {
                // Only documentation follows.
                return Some(dump);
            }
        }
        None
    }

    /// `:browse` prints one declaration on each line, and exports them all.
    pub(super) fn of_listing(printed: &'a str) -> Dump<'a> {
        let name = |line: &'a str| match line.strip_prefix("data ") {
            Some(head) => head.split(' ').next(),
            None => {
                line.split_once(" :: ").map(|(name, _)| name).filter(|name| !name.contains(' '))
            }
        };
        let declared = printed
            .lines()
            .filter_map(|line| Some((name(line)?.trim_matches(['(', ')']), vec![line])));
        let (exports, declarations) = declared.unzip();
        Dump { exports, declarations, ..Dump::default() }
    }
}

const KEYWORDS: [&str; 6] = ["type ", "data ", "newtype ", "class ", "pattern ", "axiom "];

/// Whether the line starts a declaration, and is no role annotation or kind signature.
pub(super) fn is_declaration(line: &str) -> bool {
    let is_kind = line.starts_with("type ") && line.split(' ').nth(2) == Some("::");
    KEYWORDS.iter().any(|keyword| line.starts_with(keyword))
        && !is_kind
        && !line.starts_with("type role ")
}
