//! The `explain` command. Its one source is the manual's page of diagnostics.

use std::io::{self, Write};

use anyhow::bail;

use crate::output::ignore_closed_pipe;

const PAGE: &str = include_str!("../../../docs/diagnostics.md");

/// The least similarity, out of 1, at which a code is suggested for a misspelt one.
const NEAR: f64 = 0.8;

pub(crate) struct Explanation {
    code: &'static str,
    /// Markdown.
    pub(crate) text: &'static str,
}

impl Explanation {
    /// The first sentence, on one line.
    pub(crate) fn summary(&self) -> String {
        self.description().split_inclusive(". ").next().unwrap_or_default().trim_end().to_owned()
    }

    /// The first paragraph, on one line.
    pub(crate) fn description(&self) -> String {
        self.standalone().split("\n\n").next().unwrap_or_default().replace('\n', " ")
    }

    /// Markdown, with only the words of the links to other pages, which lead nowhere outside the manual.
    pub(crate) fn standalone(&self) -> String {
        let (mut text, mut rest) = (String::new(), self.text);
        while let Some((before, after)) = rest.split_once("](")
            && let Some((target, after)) = after.split_once(')')
        {
            match before
                .rsplit_once('[')
                .filter(|_| target.contains(".md") || target.starts_with('#'))
            {
                Some((prose, words)) => text.extend([prose, words]),
                None => text.extend([before, "](", target, ")"]),
            }
            rest = after;
        }
        text + rest
    }

    pub(crate) fn plain_text(&self) -> String {
        for_terminal(&self.standalone())
    }
}

pub(crate) fn run(code: Option<&str>) -> anyhow::Result<()> {
    let text = match code {
        None => all().map(|entry| format!("{:24} {}\n", entry.code, entry.summary())).collect(),
        Some(code) => match find(code) {
            Some(explanation) => format!("{code}\n\n{}\n", explanation.plain_text()),
            None => bail!("there is no diagnostic code `{code}`; {}", advice(code)),
        },
    };
    Ok(ignore_closed_pipe(io::stdout().write_all(text.as_bytes()))?)
}

pub(crate) fn find(code: &str) -> Option<Explanation> {
    all().find(|explanation| explanation.code == code)
}

fn all() -> impl Iterator<Item = Explanation> {
    PAGE.split("\n### ").skip(1).filter_map(|section| {
        let (heading, rest) = section.split_once('\n')?;
        let text = rest.split("\n## ").next()?.trim();
        Some(Explanation { code: heading.trim().trim_matches('`'), text })
    })
}

fn advice(code: &str) -> String {
    let scored = all().map(|known| (strsim::jaro_winkler(code, known.code), known.code));
    match scored.max_by(|left, right| left.0.total_cmp(&right.0)) {
        Some((similarity, nearest)) if similarity >= NEAR => format!("did you mean `{nearest}`?"),
        _ => "`liquid-analyzer explain` lists them".to_owned(),
    }
}

/// Indents examples in place of their fences.
fn for_terminal(markdown: &str) -> String {
    let mut is_example = false;
    let lines = markdown.lines().filter_map(|line| {
        let is_fence = line.starts_with("```");
        is_example ^= is_fence;
        let indent = if is_example && !line.is_empty() { "    " } else { "" };
        (!is_fence).then(|| format!("{indent}{line}"))
    });
    lines.collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use ide::Code;

    use super::*;

    #[test]
    fn the_page_explains_every_code_and_no_other() {
        let explained: BTreeSet<_> = all().map(|explanation| explanation.code).collect();
        let codes: BTreeSet<_> = Code::ALL.iter().map(|code| code.as_str()).collect();
        assert_eq!(explained.symmetric_difference(&codes).collect::<Vec<_>>(), [&""; 0]);
    }
}
