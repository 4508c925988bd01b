//! The one table of the bundled items that the checker itself refers to.
//!
//! An entry names the module that defines its item, so asking whether an item is a known one loads
//! no module. Each entry is resolved once, when it is first needed.

use crate::module::exports::{bundled_class, bundled_constructor, bundled_type, bundled_value};
use crate::{
    AnnotationId, ClassId, ConstructorId, Db, Keyword, SourceFile, TypeId, ValueId, module_name,
    visible_annotations,
};

macro_rules! known {
    (
        $(#[$documentation:meta])*
        $table:ident: $id:ty, $query:ident by $find:ident {
            $($module:literal { $($variant:ident = $name:literal,)* })*
        }
    ) => {
        $(#[$documentation])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $table {
            $($($variant,)*)*
        }

        impl $table {
            #[cfg(test)]
            const ALL: &[Self] = &[$($(Self::$variant,)*)*];

            pub fn name(self) -> &'static str {
                match self {
                    $($(Self::$variant => $name,)*)*
                }
            }

            pub fn id(self, db: &dyn Db) -> $id {
                $query(db, db.builtin_file(), self)
            }

            /// The entry for this item, if it has one.
            pub fn of(db: &dyn Db, item: $id) -> Option<Self> {
                let file = item.file(db);
                if !file.is_built_in(db) {
                    return None;
                }
                match (module_name(db, file).as_str(), item.name(db).as_str()) {
                    $($(($module, $name) => Some(Self::$variant),)*)*
                    _ => None,
                }
            }

            pub fn is(self, db: &dyn Db, item: $id) -> bool {
                item.name(db) == self.name() && Self::of(db, item) == Some(self)
            }
        }

        /// The file is only there because salsa needs one of its own structs in a key.
        #[salsa::tracked(returns(copy))]
        fn $query(db: &dyn Db, _file: SourceFile, entry: $table) -> $id {
            let module = match entry {
                $($($table::$variant => $module,)*)*
            };
            $find(db, module, entry.name())
                .unwrap_or_else(|| panic!("the library lacks `{module}.{}`", entry.name()))
        }
    };
}

known! {
    /// Functions and methods.
    KnownValue: ValueId, known_value by bundled_value {
        "GHC.Internal.Base" {
            And = "&&",
            Append = "++",
            Apply = "$",
            Bind = ">>=",
            BindFlipped = "=<<",
            Compare = "compare",
            Compose = ".",
            ConcatMap = "concatMap",
            Const = "const",
            Div = "div",
            DivMod = "divMod",
            EnumFrom = "enumFrom",
            EnumFromThen = "enumFromThen",
            EnumFromThenTo = "enumFromThenTo",
            EnumFromTo = "enumFromTo",
            Equal = "==",
            LessOrEqual = "<=",
            Not = "not",
            NotEqual = "/=",
            Error = "error",
            Fail = "fail",
            Flip = "flip",
            Fmap = "fmap",
            FromEnum = "fromEnum",
            FromInteger = "fromInteger",
            FromRational = "fromRational",
            FromString = "fromString",
            GreaterOrEqual = ">=",
            InfixFmap = "<$>",
            Map = "map",
            Max = "max",
            Min = "min",
            Mod = "mod",
            Negate = "negate",
            Or = "||",
            Otherwise = "otherwise",
            Pred = "pred",
            Pure = "pure",
            Raise = "raise",
            Return = "return",
            Seq = "seq",
            Subtract = "-",
            Succ = "succ",
            ReplaceBy = "<$",
            SomeOf = "some",
            Then = ">>",
            ThenApplicative = "*>",
            ToEnum = "toEnum",
            Undefined = "undefined",
        }
        "GHC.Enum" { MaxBound = "maxBound", MinBound = "minBound", }
        "GHC.Internal.Syntax" {
            BindImplicit = "bindImplicit",
            Implicit = "implicit",
            Knot = "knot",
            Quoted = "quoted",
            Spliced = "spliced",
        }
        "GHC.IsList" { FromList = "fromList", FromListN = "fromListN", ToList = "toList", }
        "GHC.OverloadedLabels" { FromLabel = "fromLabel", }
        "GHC.Read" { ReadText = "read", }
        "GHC.Records" { GetField = "getField", }
        "GHC.List" {
            Cycle = "cycle",
            Drop = "drop",
            Filter = "filter",
            Head = "head",
            Index = "!!",
            Iterate = "iterate",
            IterateStrictly = "iterate'",
            Last = "last",
            Repeat = "repeat",
            Scanl = "scanl",
            Tail = "tail",
            Take = "take",
            Zip = "zip",
            Zip3 = "zip3",
            ZipWith = "zipWith",
            ZipWith3 = "zipWith3",
        }
        "GHC.Show" { ShowsPrec = "showsPrec", }
        "Control.Arrow" { Arr = "arr", Fanin = "|||", First = "first", }
        "Control.Category" { AndThen = ">>>", ComposeArrows = "<<<", }
        "Control.Exception" { Throw = "throw", }
        "Control.Monad" {
            FoldM = "foldM",
            Guard = "guard",
            Unless = "unless",
            When = "when",
            ZipWithM = "zipWithM",
            ZipWithMForEffects = "zipWithM_",
        }
        "Control.Monad.Fix" { Mfix = "mfix", }
        "Data.Array" { Array = "array", ListArray = "listArray", }
        "Data.Bits" {
            Bit = "bit",
            BitAnd = ".&.",
            BitOr = ".|.",
            BitXor = "xor",
            ClearBit = "clearBit",
            SetBit = "setBit",
            ShiftLeft = "shiftL",
            ShiftRight = "shiftR",
            TestBit = "testBit",
            UnsafeShiftLeft = "unsafeShiftL",
            UnsafeShiftRight = "unsafeShiftR",
        }
        "Data.Bool" { Bool = "bool", }
        "Data.Coerce" { Coerce = "coerce", }
        "Data.Either" { Either = "either", }
        "Data.Foldable" {
            All = "all",
            AllTrue = "and",
            Any = "any",
            AnyTrue = "or",
            Concat = "concat",
            ConcatMapFoldable = "concatMap",
            Elem = "elem",
            Find = "find",
            ForEffects = "for_",
            ForMEffects = "forM_",
            MapMEffects = "mapM_",
            TraverseEffects = "traverse_",
            Foldl = "foldl",
            FoldlStrictly = "foldl'",
            Foldr = "foldr",
            Maximum = "maximum",
            Minimum = "minimum",
            NotElem = "notElem",
            Product = "product",
            Sum = "sum",
        }
        "Data.Function" { ApplyFlipped = "&", Fix = "fix", }
        "Data.Functor" { FmapFlipped = "<&>", Replace = "$>", }
        "Data.IntMap" { IntMapFromList = "fromList", }
        "Data.List" { IsInfixOf = "isInfixOf", IsPrefixOf = "isPrefixOf", IsSuffixOf = "isSuffixOf", }
        "Data.Map" { MapFromList = "fromList", MapKeysSet = "keysSet", MapMember = "member", }
        "Data.Maybe" { FromMaybe = "fromMaybe", IsJust = "isJust", IsNothing = "isNothing", Maybe = "maybe", }
        "Data.Set" {
            SetDifference = "difference",
            SetEmpty = "empty",
            SetFromList = "fromList",
            SetIntersection = "intersection",
            SetIsSubsetOf = "isSubsetOf",
            SetMember = "member",
            SetSingleton = "singleton",
            SetUnion = "union",
        }
        "Data.Traversable" { MapAccumL = "mapAccumL", }
        "Data.Tuple" { Uncurry = "uncurry", }
        "Language.Haskell.Liquid.Prelude" {
            LiquidAssume = "liquidAssume",
            LiquidAssumeB = "liquidAssumeB",
            UnsafeError = "unsafeError",
        }
        "Language.Haskell.Liquid.ProofCombinators" { Because = "?", TrustedStep = "==!", }
        "GHC.Prim" { RealWorld = "realWorld#", }
        "System.IO.Unsafe" {
            UnsafeDupablePerformIo = "unsafeDupablePerformIO",
            UnsafeInterleaveIo = "unsafeInterleaveIO",
            UnsafePerformIo = "unsafePerformIO",
        }
        "Unsafe.Coerce" { UnsafeCoerce = "unsafeCoerce", }
    }
}

known! {
    /// The operations that have rules of their own under `--machine-numbers`.
    KnownArithmetic: ValueId, known_arithmetic by bundled_value {
        "GHC.Internal.Base" {
            Abs = "abs",
            Add = "+",
            Compare = "compare",
            Div = "div",
            DivMod = "divMod",
            Divide = "/",
            Equal = "==",
            FromEnum = "fromEnum",
            FromInteger = "fromInteger",
            FromRational = "fromRational",
            Greater = ">",
            GreaterOrEqual = ">=",
            Less = "<",
            LessOrEqual = "<=",
            Max = "max",
            Min = "min",
            Mod = "mod",
            Multiply = "*",
            Negate = "negate",
            NotEqual = "/=",
            Pred = "pred",
            Quot = "quot",
            QuotRem = "quotRem",
            Recip = "recip",
            Rem = "rem",
            Signum = "signum",
            Subtract = "-",
            Succ = "succ",
            ToEnum = "toEnum",
            ToRational = "toRational",
        }
        "GHC.Float" {
            Cos = "cos",
            DoubleToFloat = "double2Float",
            DoubleToInt = "double2Int",
            Exp = "exp",
            FloatToDouble = "float2Double",
            FloatToInt = "float2Int",
            IntToDouble = "int2Double",
            IntToFloat = "int2Float",
            IsInfinite = "isInfinite",
            IsNan = "isNaN",
            Log = "log",
            Pi = "pi",
            Sin = "sin",
            Sqrt = "sqrt",
        }
        "GHC.Base" {
            DivInt = "divInt",
            DivModInt = "divModInt",
            ModInt = "modInt",
            QuotInt = "quotInt",
            QuotRemInt = "quotRemInt",
            RemInt = "remInt",
        }
        "GHC.Num" { SubtractFrom = "subtract", }
        "GHC.Real" {
            Ceiling = "ceiling",
            Floor = "floor",
            FromIntegral = "fromIntegral",
            Gcd = "gcd",
            Lcm = "lcm",
            Power = "^",
            ProperFraction = "properFraction",
            RealToFrac = "realToFrac",
            Round = "round",
            Truncate = "truncate",
        }
        "Data.Bits" {
            Bit = "bit",
            Shift = "shift",
            ShiftLeft = "shiftL",
            ShiftLeftOperator = ".<<.",
            UnsafeShiftLeft = "unsafeShiftL",
        }
        "Data.Foldable" { Length = "length", Product = "product", Sum = "sum", }
        "Data.Ix" { Index = "index", RangeSize = "rangeSize", }
        "Data.List" { GenericLength = "genericLength", }
        "Language.Haskell.Liquid.Prelude" { Minus = "minus", Plus = "plus", Times = "times", }
    }
}

known! {
    /// Constructors.
    KnownConstructor: ConstructorId, known_constructor by bundled_constructor {
        "GHC.Internal.Base" {
            Equal = "EQ",
            False = "False",
            Greater = "GT",
            Just = "Just",
            Less = "LT",
            Nothing = "Nothing",
            True = "True",
        }
        "GHC.Internal.Syntax" { Required = "Required", }
        "Data.Either" { Left = "Left", Right = "Right", }
        "Language.Haskell.Liquid.ProofCombinators" { Admit = "Admit", }
    }
}

known! {
    /// Data types and type families.
    KnownType: TypeId, known_type by bundled_type {
        "GHC.Internal.Base" {
            Bool = "Bool",
            Char = "Char",
            Double = "Double",
            Int = "Int",
            Integer = "Integer",
            Io = "IO",
            Maybe = "Maybe",
            Ratio = "Ratio",
        }
        "GHC.Internal.Syntax" { Required = "Required", }
        "GHC.Prim" {
            UnboxedAddress = "Addr#",
            UnboxedChar = "Char#",
            UnboxedDouble = "Double#",
            UnboxedFloat = "Float#",
            UnboxedInt = "Int#",
            UnboxedWord = "Word#",
        }
        "GHC.TypeLits" {
            CompareNaturals = "CmpNat",
            Divide = "Div",
            IsAtMost = "<=?",
            Minus = "-",
            Modulo = "Mod",
            Plus = "+",
            Power = "^",
            Times = "*",
            TypeError = "TypeError",
        }
        "Control.Monad.ST" { St = "ST", }
        "Control.Monad.Trans.Reader" { ReaderT = "ReaderT", }
        "Data.Either" { Either = "Either", }
        "Data.Int" { Int8 = "Int8", Int16 = "Int16", Int32 = "Int32", Int64 = "Int64", }
        "Data.Map" { Map = "Map", }
        "Data.Ord" { Down = "Down", }
        "Data.Sequence" { Seq = "Seq", }
        "Data.Set" { Set = "Set", }
        "Data.Void" { Void = "Void", }
        "Data.Word" { Word8 = "Word8", Word16 = "Word16", Word32 = "Word32", Word64 = "Word64", }
        "Language.Haskell.Liquid.Bag" { Bag = "Bag", }
        "Numeric.Natural" { Natural = "Natural", }
    }
}

known! {
    /// Classes.
    KnownClass: ClassId, known_class by bundled_class {
        "GHC.Internal.Base" {
            Applicative = "Applicative",
            Enum = "Enum",
            Eq = "Eq",
            Fractional = "Fractional",
            Functor = "Functor",
            Integral = "Integral",
            IsString = "IsString",
            Monad = "Monad",
            Num = "Num",
            Ord = "Ord",
        }
        "GHC.Enum" { Bounded = "Bounded", }
        "GHC.Generics" { Generic = "Generic", Generic1 = "Generic1", }
        "GHC.Internal.Syntax" { Generated = "Generated", Implicit = "IP", }
        "GHC.IsList" { IsList = "IsList", }
        "GHC.Read" { Read = "Read", }
        "GHC.Records" { HasField = "HasField", }
        "GHC.Show" { Show = "Show", }
        "GHC.Stack" { HasCallStack = "HasCallStack", }
        "GHC.TypeLits" { KnownNat = "KnownNat", KnownSymbol = "KnownSymbol", }
        "Control.DeepSeq" { NormalForm = "NFData", }
        "Data.Bits" { Bits = "Bits", }
        "Data.Coerce" { Coercible = "Coercible", }
        "Data.Data" { Data = "Data", }
        "Data.Foldable" { Foldable = "Foldable", }
        "Data.Ix" { Ix = "Ix", }
        "Data.Traversable" { Traversable = "Traversable", }
        "Data.Typeable" { Typeable = "Typeable", }
    }
}

known! {
    /// Measures that are declared by annotations alone.
    KnownMeasure: AnnotationId, known_measure by bundled_measure {
        "GHC.Internal.Base" { Elements = "listElts", Length = "len", }
        "Data.IntSet" { IntSetSize = "intSetSize", }
    }
}

/// Whether the module is one of the library's whose bodies compute what GHC's do on every finite
/// input, so that proofs may unfold them. Others are only held to their specifications: `sortBy`
/// may differ from GHC's for a comparison that is no order.
pub fn has_exact_bodies(db: &dyn Db, file: SourceFile) -> bool {
    const MODULES: &[&str] = &[
        "Control.Applicative",
        "Control.Monad",
        "Data.Bool",
        "Data.Either",
        "Data.Foldable",
        "Data.Function",
        "Data.Functor",
        "Data.Functor.Identity",
        "Data.Maybe",
        "Data.Monoid",
        "Data.Traversable",
        "Data.Tuple",
        "GHC.Internal.Base",
        "GHC.List",
        "GHC.Real",
    ];
    file.is_built_in(db) && MODULES.contains(&module_name(db, file).as_str())
}

fn bundled_measure(db: &dyn Db, module: &str, name: &str) -> Option<AnnotationId> {
    let file = db.library_file(module)?;
    let measures = [Keyword::ClassMeasure, Keyword::Measure]
        .map(|keyword| visible_annotations(db, file, keyword));
    measures.into_iter().flatten().find(|measure| measure.name(db) == name).copied()
}

impl KnownValue {
    /// Like `of`, but a container's version of a `Foldable` function counts as that function:
    /// `Data.Vector.sum` gives `Sum`.
    pub fn or_namesake(db: &dyn Db, value: ValueId) -> Option<Self> {
        use KnownValue::*;
        let general = [
            All,
            Any,
            Elem,
            Find,
            FoldM,
            Foldl,
            FoldlStrictly,
            Foldr,
            Maximum,
            Minimum,
            NotElem,
            Product,
            Sum,
        ];
        let is_namesake =
            |known: &Self| value.name(db) == known.name() && value.file(db).is_built_in(db);
        Self::of(db, value).or_else(|| general.into_iter().find(is_namesake))
    }
}

impl KnownArithmetic {
    /// Like `of`, but a container's `sum` or `product` counts as that of `Foldable`.
    pub fn or_namesake(db: &dyn Db, value: ValueId) -> Option<Self> {
        Self::of(db, value).or_else(|| match KnownValue::or_namesake(db, value)? {
            KnownValue::Sum => Some(Self::Sum),
            KnownValue::Product => Some(Self::Product),
            _ => None,
        })
    }

    /// Whether it divides with no test for overflow, and so may kill the program.
    pub fn is_unchecked_division(self) -> bool {
        use KnownArithmetic::*;
        matches!(self, DivInt | DivModInt | ModInt | QuotInt | QuotRemInt | RemInt)
    }

    /// Whether it neither rounds nor treats NaN otherwise than the logic does.
    pub fn is_exact_on_floats(self) -> bool {
        use KnownArithmetic::*;
        matches!(self, Abs | Negate | Less | LessOrEqual | Greater | GreaterOrEqual | Max | Min)
    }
}

impl KnownType {
    /// The integer type of this width, such as `Word8`.
    pub fn of_width(bits: u8, is_signed: bool) -> Option<Self> {
        let [signed, unsigned] = match bits {
            8 => [Self::Int8, Self::Word8],
            16 => [Self::Int16, Self::Word16],
            32 => [Self::Int32, Self::Word32],
            64 => [Self::Int64, Self::Word64],
            _ => return None,
        };
        Some(if is_signed { signed } else { unsigned })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_library_defines_every_entry_in_the_module_that_it_names() {
        let db = &crate::Database::default();
        macro_rules! check {
            ($($table:ident)*) => {$(
                for &entry in $table::ALL {
                    assert_eq!($table::of(db, entry.id(db)), Some(entry));
                }
            )*};
        }
        check!(KnownValue KnownArithmetic KnownConstructor KnownType KnownClass KnownMeasure);
    }
}
