//! Writes applications as Haskell does, with no more parentheses than they need.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Place {
    Alone,
    /// Beside an infix operator.
    Operand,
    Argument,
}

impl Place {
    /// Where the arguments of a function with this name stand.
    pub(crate) fn beside(name: &str, arguments: usize) -> Place {
        if arguments == 2 && is_operator(name) { Place::Operand } else { Place::Argument }
    }

    pub(crate) fn enclose(self, compound: String) -> String {
        if self == Place::Alone { compound } else { format!("({compound})") }
    }

    pub(crate) fn signed(self, text: String) -> String {
        if text.starts_with('-') { self.enclose(text) } else { text }
    }
}

/// The arguments are already fit to be arguments.
pub(crate) fn application(name: &str, arguments: &[String], place: Place) -> String {
    match arguments {
        [] => prefix(name),
        [left, right] if is_operator(name) => place.enclose(format!("{left} {name} {right}")),
        _ if place == Place::Operand => application(name, arguments, Place::Alone),
        _ => place.enclose(format!("{} {}", prefix(name), arguments.join(" "))),
    }
}

pub(crate) fn prefix(name: &str) -> String {
    if is_operator(name) { format!("({name})") } else { name.to_owned() }
}

fn is_operator(name: &str) -> bool {
    let stem = name.trim_end_matches('#');
    stem.is_empty()
        || stem.ends_with(|last: char| !last.is_alphanumeric() && !"_')]".contains(last))
}
