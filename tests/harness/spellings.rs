//! Names, strings and paths may be anything that Haskell and the file system allow.

use crate::executable::Folder;

const MODULE: &str = "\
module Größe where

{-@ measure größe @-}
größe :: [a] -> Int
größe [] = 0
größe (_ : rest) = 1 + größe rest

{-@ inline (|→|) @-}
(|→|) :: Int -> Int -> Int
assert |→| ite = assert + ite

{-@ count :: select':String -> {v:Int | v = größe select'} @-}
count :: String -> Int
count s
\t| s == \") (assert false) |\\\" ;\" = RESULT
        | otherwise = 0 |→| größe s
";

#[test]
fn none_of_them_becomes_solver_syntax() {
    let path = "my projects/ünï/Größe.hs";
    let verdict = |result| Folder::with(&[(path, &MODULE.replace("RESULT", result))]).verdict(path);
    assert_eq!(verdict("größe s"), "safe");
    assert_eq!(verdict("0"), "unsafe");
}
