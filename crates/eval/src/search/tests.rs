//! Properties of the search. Random choices are seeded, so a failure repeats.

use super::{FUEL, Found, Input, Search, prepare, refute, subject_of, weight};
use crate::experiment::{Budget, Verdict};
use crate::fixture::Fixture;
use crate::run::{Fit, Outcome};
use crate::sample::Sample;

const BUDGET: Budget = Budget { inputs: 100, steps: 200_000 };

/// The first inputs that a search with a new interpreter draws.
fn drawn(fixture: &Fixture, name: &str) -> Vec<Input> {
    let (mut interpreter, experiment) = (fixture.interpreter(), fixture.experiment(name));
    let subject = subject_of(&mut interpreter, &experiment).ok().unwrap();
    let (_, mut generator) = prepare(&mut interpreter, &experiment, &subject);
    let mut search = Search::new(&mut interpreter, &subject, experiment.aim, BUDGET);
    (0..60).filter_map(|attempt| search.draw(&mut generator, &[], attempt).ok()).collect()
}

fn verdict(fixture: &Fixture, name: &str) -> Verdict {
    let (mut interpreter, experiment) = (fixture.interpreter(), fixture.experiment(name));
    interpreter.aim_at(experiment.aim);
    refute(&mut interpreter, &experiment, BUDGET)
}

fn number(sample: &Sample) -> i128 {
    match sample {
        Sample::Int(number) => *number,
        _ => panic!("{sample:?} is not a number"),
    }
}

fn numbers(sample: &Sample) -> Vec<i128> {
    match sample {
        Sample::List(elements) => elements.iter().map(number).collect(),
        _ => panic!("{sample:?} is not a list"),
    }
}

#[test]
fn samples_meet_their_refinements() {
    let mut random = fastrand::Rng::with_seed(1);
    let bounds: Vec<i128> = (0..6).map(|_| random.i128(0..50)).collect();
    let declare = |(index, least)| {
        format!(
            "{{-@ f{index} :: n:{{v:Int | 0 < v && v < 6}} \
             -> {{xs:[{{v:Int | v >= {least}}}] | len xs == n}} -> Int @-}}\n\
             f{index} :: Int -> [Int] -> Int\nf{index} n _ = n\n"
        )
    };
    let fixture = Fixture::new(&bounds.iter().enumerate().map(declare).collect::<String>());
    for (index, least) in bounds.iter().enumerate() {
        let inputs = drawn(&fixture, &format!("f{index}"));
        assert!(inputs.len() >= 20, "only {} inputs were drawn", inputs.len());
        for input in inputs {
            let (length, elements) = (number(&input[0]), numbers(&input[1]));
            assert!((1..6).contains(&length) && elements.len() as i128 == length, "{input:?}");
            assert!(elements.iter().all(|element| element >= least), "{input:?}");
        }
    }
}

#[test]
fn every_search_draws_the_same_inputs() {
    let fixture = Fixture::new(
        "data Tree = Leaf | Node Tree Int Tree\n\
         {-@ f :: Tree -> String -> (Int -> Int) -> Nat @-}\n\
         f :: Tree -> String -> (Int -> Int) -> Int\nf _ _ _ = 0\n",
    );
    let inputs = drawn(&fixture, "f");
    assert_eq!(inputs, drawn(&fixture, "f"));
    assert!(inputs.iter().collect::<std::collections::BTreeSet<_>>().len() >= 30);
}

#[test]
fn shrinking_keeps_the_failure_and_the_precondition() {
    let fixture = Fixture::new(
        "{-@ total :: [{v:Int | v >= 3}] -> {v:Int | v < 20} @-}\n\
         total :: [Int] -> Int\ntotal [] = 0\ntotal (x : xs) = x + total xs\n",
    );
    let (mut interpreter, experiment) = (fixture.interpreter(), fixture.experiment("total"));
    let subject = subject_of(&mut interpreter, &experiment).ok().unwrap();
    let mut search = Search::new(&mut interpreter, &subject, experiment.aim, BUDGET);
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..25 {
        let elements = (0..random.usize(3..7)).map(|_| Sample::Int(random.i128(8..500)));
        let input = vec![Sample::List(elements.collect())];
        let shrunk = search.shrink(input.clone(), Fit::Exact);
        let elements = numbers(&shrunk[0]);
        assert!(elements.iter().all(|element| *element >= 3), "{input:?} became {shrunk:?}");
        assert!((20..23).contains(&elements.iter().sum::<i128>()), "{input:?} became {shrunk:?}");
        assert!(weight(&shrunk) < weight(&input));
        assert!(matches!(search.run(&shrunk, FUEL), Outcome::Failed(Fit::Exact, _)));
    }
}

#[test]
fn numbers_that_must_keep_their_distance_shrink_to_one_input() {
    let fixture = Fixture::new(
        "{-@ next :: Char -> Int -> [Int] -> Nat @-}\nnext :: Char -> Int -> [Int] -> Int\n\
         next _ x (y : _) | x == y + 1 = -1\nnext _ _ _ = 0\n",
    );
    let (mut interpreter, experiment) = (fixture.interpreter(), fixture.experiment("next"));
    let subject = subject_of(&mut interpreter, &experiment).ok().unwrap();
    let mut search = Search::new(&mut interpreter, &subject, experiment.aim, BUDGET);
    let input = |y: i128| {
        vec![Sample::Int(b'a'.into()), Sample::Int(y + 1), Sample::List(vec![Sample::Int(y)])]
    };
    for start in [-7720, -1, 1, 19, 7719] {
        assert_eq!(search.shrink(input(start), Fit::Exact), input(0), "from {start}");
    }
}

#[test]
fn the_budget_ends_a_loop() {
    let fixture = Fixture::new(
        "{-@ spin :: Int -> Nat @-}\nspin :: Int -> Int\nspin n = spin n\n\
         {-@ knot :: Int -> Nat @-}\nknot :: Int -> Int\nknot n = let x = x + n in x\n",
    );
    let mut random = fastrand::Rng::with_seed(3);
    for name in ["spin", "knot"].repeat(2) {
        let (mut interpreter, experiment) = (fixture.interpreter(), fixture.experiment(name));
        let budget = Budget { inputs: usize::MAX, steps: random.u64(1..300_000) };
        let subject = subject_of(&mut interpreter, &experiment).ok().unwrap();
        let (model, generator) = prepare(&mut interpreter, &experiment, &subject);
        let found =
            Search::new(&mut interpreter, &subject, experiment.aim, budget).find(&model, generator);
        assert!(matches!(found, Found::Nothing(Verdict::Untestable("it runs for too long"))));
        // The run that is under way when the budget is spent goes on to its own limit.
        assert!(interpreter.fuel.steps() <= budget.steps + super::MODEL_FUEL + FUEL);
    }
}

#[test]
fn only_what_ghc_would_get_wrong_is_a_failure() {
    let fixture = Fixture::new(
        "{-@ right, wrong, lazy, huge :: Nat -> Nat @-}\n\
         right, wrong, lazy, huge :: Int -> Int\n\
         right n = n + 1\nwrong n = 4 - n\nlazy n = fst (n, error \"unused\")\n\
         huge n = n + 9223372036854775807 + 1\n",
    );
    assert!(matches!(verdict(&fixture, "right"), Verdict::Passed(_)));
    assert!(matches!(verdict(&fixture, "lazy"), Verdict::Passed(_)));
    assert!(matches!(verdict(&fixture, "huge"), Verdict::Untestable("a number grows too large")));
    let Verdict::Failed(found) = verdict(&fixture, "wrong") else { panic!("no counterexample") };
    assert_eq!(found.call, "wrong 5");
}
