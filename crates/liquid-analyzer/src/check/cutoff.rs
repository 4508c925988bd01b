//! Ends the search for suggestions in a run with so many errors that it is a survey.

use std::time::Duration;

const SUGGESTING_TIME: Duration = Duration::from_secs(5);

/// Suggests for each file in turn, until the time is up. Gives a warning if any file was left.
pub(super) fn suggest_in_time<File, Error>(
    files: impl IntoIterator<Item = File>,
    elapsed: impl Fn() -> Duration,
    mut suggest: impl FnMut(File) -> Result<(), Error>,
) -> Result<Option<String>, Error> {
    for file in files {
        if elapsed() > SUGGESTING_TIME {
            let seconds = SUGGESTING_TIME.as_secs();
            return Ok(Some(format!(
                "suggestions were stopped after {seconds} s; check a file alone to get its own"
            )));
        }
        suggest(file)?;
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::convert::Infallible;

    use super::*;

    /// How many files get suggestions if they take these seconds, and the warning.
    fn run(seconds: &[u64]) -> (usize, Option<String>) {
        let (clock, mut done) = (Cell::new(Duration::ZERO), 0);
        let suggest = |seconds: &u64| {
            clock.set(clock.get() + Duration::from_secs(*seconds));
            done += 1;
            Ok::<_, Infallible>(())
        };
        let Ok(warning) = suggest_in_time(seconds, || clock.get(), suggest);
        (done, warning)
    }

    #[test]
    fn the_files_after_the_limit_are_left_with_a_warning() {
        let warning = "suggestions were stopped after 5 s; check a file alone to get its own";
        assert_eq!(run(&[2, 3, 1, 0, 0]), (3, Some(warning.to_owned())));
    }

    #[test]
    fn there_is_no_warning_if_no_file_is_left() {
        assert_eq!(run(&[1, 1, 60]), (3, None));
        assert_eq!(run(&[60]), (1, None));
    }
}
