-- | Each name starts with the status that it should get.
module Demands where

import Control.Arrow (loop)
import Data.Semigroup (Arg (..))
import qualified Data.Set as Set
import qualified Data.ByteString as Bytes
import Data.ByteString.Internal (ByteString (PS), nullForeignPtr)
import Data.Fixed
import Data.HashMap.Strict (HashMap, empty)
import qualified Data.HashMap.Strict as HashMap
import Data.Time.Clock (NominalDiffTime)
import GHC.Base (divInt, divModInt)
import GHC.Real (Ratio ((:%)), denominator, infinity)
import System.IO (fixIO)

failedMaximum :: Int
failedMaximum = maximum (empty :: HashMap Int Int)

verifiedMaximum, failedFold :: HashMap Int Int -> Int
verifiedMaximum table = if null table then 0 else maximum table
failedFold table = if null table then foldr1 (+) table else 0

failedZero, failedRounded, verifiedLiteral, verifiedCall, failedCall :: Deci -> Deci
failedZero x = x / 0
failedRounded x = x / 0.01
verifiedLiteral x = x / 2
verifiedCall x = verifiedGeneric x 2
failedCall x = verifiedGeneric x 0

{-@ verifiedGeneric :: Fractional a => a -> {y:a | y /= 0} -> a @-}
verifiedGeneric :: Fractional a => a -> a -> a
verifiedGeneric x y = x / y

verifiedUnequal, verifiedEqual, verifiedAbove, failedAtLeast :: NominalDiffTime -> NominalDiffTime
verifiedUnequal y = if y /= 0 then 1 / y else 0
verifiedEqual y = if y == 0 then 0 else recip y
verifiedAbove y = if y > 0 then 1 / y else 0
failedAtLeast y = if y >= 0 then 1 / y else 0

{-@ uncheckedLength :: Nat @-}
uncheckedLength :: Int
uncheckedLength = Bytes.length (PS nullForeignPtr 0 (-1))

uncheckedRatio :: Integer
uncheckedRatio = 1 `div` denominator (1 :% 0)

failedDivInt, failedDivModInt, verifiedDivInt :: Int
failedDivInt = divInt 1 0
failedDivModInt = fst (divModInt 1 0)
verifiedDivInt = divInt 1 2

verifiedPattern :: Deci -> Deci
verifiedPattern 0 = 0
verifiedPattern y = recip y

verifiedOwnNull, failedOwnNull :: HashMap Int Int -> Int
verifiedOwnNull table = if HashMap.null table then 0 else maximum table
failedOwnNull table = if HashMap.null table then maximum table else 0

failedKeys :: Int
failedKeys = 1 `div` (Set.size (Set.insert (Arg 'a' True) (Set.singleton (Arg 'a' False))) - 1)

verifiedKeys :: Arg Char Bool -> Set.Set (Arg Char Bool) -> Int
verifiedKeys key keys = if Set.member key keys then Set.findIndex key keys else 0

failedPower :: Deci
failedPower = 1 / (0.1 ^^ (2 :: Int))

failedKnot, verifiedKnot :: Int -> IO Int
failedKnot n = fixIO (\same -> pure (same :: ())) >> pure (1 `div` n)
verifiedKnot n = fixIO (\same -> pure (same :: ())) >> pure (n `div` 2)

failedLoop :: Int -> Int
failedLoop = loop (\(n, same) -> (1 `div` n, same :: ()))

uncheckedInfinity :: Integer
uncheckedInfinity = 1 `div` denominator infinity
