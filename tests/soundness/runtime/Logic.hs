{-# LANGUAGE FlexibleContexts #-}

-- | What each name in a refinement means. Nothing here comes from the checker.
module Logic (meaning) where

import Data.Char (generalCategory)
import Data.List (elemIndex)
import Data.Map (Map)
import qualified Data.Map as Map
import Data.Maybe (fromMaybe, isJust, isNothing)
import Data.Set (Set)
import qualified Data.Set as Set
import Effects
import Packed (arrayBounds, extent)
import Value

meaning :: String -> Value
meaning name = Map.findWithDefault (error ("the logic has no `" ++ name ++ "`")) name vocabulary

vocabulary :: Map String Value
vocabulary = Map.fromList (concat [connectives, arithmetic, algebraic, characters, sets, maps, pointers, packed, containers])

(=:) :: Logical a => String -> a -> (String, Value)
name =: x = (name, toValue x)

infix 0 =:

connectives :: [(String, Value)]
connectives =
  [ "true" =: True, "True" =: True, "false" =: False, "False" =: False
  , "not" =: not, "&&" =: (&&), "||" =: (||)
  , "=>" =: \p q -> not p || q
  , "<=>" =: \p q -> p == (q :: Bool)
  , "if" =: \p x y -> if p then x else y :: Value
  , relation "=" (==), relation "==" (==), relation "/=" (/=), relation "!=" (/=)
  , ordering "<" (== LT), ordering "<=" (/= GT), ordering ">" (== GT), ordering ">=" (/= LT)
  ]
  where
    relation name holds = name =: (holds :: Value -> Value -> Bool)
    ordering name accepts = relation name (\x y -> accepts (order x y))

-- | As Haskell's instances compare. A value does not record where its constructor was declared, so
-- those of a program's own types cannot be ordered, and such a result is not judged.
order :: Value -> Value -> Ordering
order (Constructed name fields) (Constructed other others)
  | name == other = mconcat (zipWith order fields others)
  | otherwise = compare (rank name) (rank other)
  where
    rank constructor = fromMaybe (error ("`" ++ constructor ++ "` has no known order")) (elemIndex constructor ascending)
    ascending = ["[]", ":", "Nothing", "Just", "Left", "Right", "LT", "EQ", "GT"]
order x y = compare x y

arithmetic :: [(String, Value)]
arithmetic =
  [ exact "+" (+), exact "-" (-), exact "*" (*), exact "/" (/)
  , "negate" =: (negate :: Rational -> Rational)
  , "roundedDown" =: (floor :: Rational -> Integer)
    -- Division is given by its definition, since GHC's own is under test.
  , division "Int_div" floor, remainder "Int_mod" floor, remainder "mod" floor
  , division "Int_quot" truncate, remainder "Int_rem" truncate
  ]
  where
    exact name f = name =: (f :: Rational -> Rational -> Rational)
    division name rounded = exact name (\x y -> fromInteger (rounded (x / y)))
    remainder name rounded = exact name (\x y -> x - y * fromInteger (rounded (x / y)))

algebraic :: [(String, Value)]
algebraic =
  [ "len" =: length . items, "intSetSize" =: length . items
  , "elementsOf" =: items
  , "LT" =: LT, "EQ" =: EQ, "GT" =: GT
  , "Nothing" =: (Nothing :: Maybe Value), "Just" =: (Just :: Value -> Maybe Value)
  , "isJust" =: (isJust :: Maybe Value -> Bool), "isNothing" =: (isNothing :: Maybe Value -> Bool)
  , "fromJust" =: head . items, "head" =: head . items, "tail" =: tail . items
  , "fst" =: (fst :: (Value, Value) -> Value), "snd" =: (snd :: (Value, Value) -> Value)
  , ":" =: ((:) :: Value -> [Value] -> [Value])
  , "," =: ((,) :: Value -> Value -> (Value, Value))
  ]

characters :: [(String, Value)]
characters =
  [ "ord" =: (id :: Value -> Value)
  , "charCategory" =: fromEnum . generalCategory
  , "isAscii" =: within [('\0', '\DEL')]
  , "isAsciiLower" =: within [('a', 'z')], "isAsciiUpper" =: within [('A', 'Z')]
  , "isDigit" =: within [('0', '9')], "isHexDigit" =: within [('0', '9'), ('a', 'f'), ('A', 'F')]
  ]
  where
    within :: [(Char, Char)] -> Char -> Bool
    within ranges c = or [low <= c && c <= high | (low, high) <- ranges]

sets :: [(String, Value)]
sets =
  [ "Set_empty" =: (const Set.empty :: Value -> Set Value)
  , "Set_sng" =: (Set.singleton :: Value -> Set Value)
  , "Set_emp" =: null . items
  , "Set_mem" =: member
  , "Set_sub" =: \first second -> all (`member` second) (items first)
  , "Set_cup" =: \first second -> Set.fromList (items first ++ items second)
  , "Set_cap" =: \first second -> Set.fromList (filter (`member` second) (items first))
  , "Set_dif" =: \first second -> Set.fromList (filter (not . (`member` second)) (items first))
  , "listElts" =: Set.fromList . items
  ]
  where
    member x set = x `elem` items set

-- | A map is taken as its list of entries, in which the first for a key counts.
maps :: [(String, Value)]
maps =
  [ "FiniteMap_empty" =: build []
  , "FiniteMap_insert" =: \key x m -> build ((key, x) : entries m)
  , "FiniteMap_delete" =: \key m -> keep (/= key) m
  , "FiniteMap_member" =: \key m -> key `elem` keys m
  , "FiniteMap_at" =: \m key -> head [x | (other, x) <- entries m, other == key]
  , "FiniteMap_union" =: \first second -> build (entries first ++ entries second)
  , "FiniteMap_intersection" =: \first second -> keep (`elem` keys second) first
  , "FiniteMap_difference" =: \first second -> keep (`notElem` keys second) first
  , "FiniteMap_isSubmap" =: \first second -> all (`elem` entries second) (entries first)
  ]
    ++ [name =: Set.fromList . keys | name <- ["FiniteMap_keys", "keysSet"]]
    ++ [name =: keys | name <- ["mapKeyList", "intMapKeyList"]]
    ++ [name =: build . reverse | name <- ["mapOfEntries", "intMapOfEntries"]]
  where
    entries = Map.toList :: Map Value Value -> [(Value, Value)]
    keys = map fst . entries
    keep wanted = build . filter (wanted . fst) . entries
    build :: [(Value, Value)] -> Map Value Value
    build = Map.fromListWith (\_ first -> first)

pointers :: [(String, Value)]
pointers =
  [ "plen" =: bytesLeft
  , "pbase" =: \pointer -> bytesLeft pointer `seq` (0 :: Int)
  , "PValid" =: \pointer offset -> Number 0 <= offset && offset < bytesLeft pointer
  ]

packed :: [(String, Value)]
packed =
  ["arrayBounds" =: arrayBounds, "extent" =: extent, "packedLengths" =: sum . map (length . items) . items]
    ++ [name =: length . items | name <- ["vlen", "mvlen", "tlen", "ltlen", "tblen", "bslen", "bllen", "bblen"]]
    ++ [name =: firstOrZero . items | name <- ["thead", "lthead", "bshead", "blhead", "List.head"]]
  where
    firstOrZero = foldr const (Number 0)

-- | A program's refinements may call these, and mean the real functions.
containers :: [(String, Value)]
containers =
  [ "Set.singleton" =: (Set.singleton :: Value -> Set Value)
  , "Set.fromList" =: Set.fromList . items
  , "Set.member" =: (Set.member :: Value -> Set Value -> Bool)
  , "Set.null" =: null . items, "Set.size" =: length . items, "Map.size" =: length . items
  , onSets "Set.union" Set.union, onSets "Set.intersection" Set.intersection
  , onSets "Set.difference" Set.difference, onSets "Set.isSubsetOf" Set.isSubsetOf
  , "Map.keysSet" =: (Map.keysSet :: Map Value Value -> Set Value)
  , "Map.member" =: (Map.member :: Value -> Map Value Value -> Bool)
  , "Map.lookup" =: (Map.lookup :: Value -> Map Value Value -> Maybe Value)
  , "Map.isSubmapOf" =: (Map.isSubmapOf :: Map Value Value -> Map Value Value -> Bool)
  ]
  where
    onSets :: Logical a => String -> (Set Value -> Set Value -> a) -> (String, Value)
    onSets = (=:)
