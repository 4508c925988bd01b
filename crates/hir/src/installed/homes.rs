//! Where the bundled library keeps what the real packages define.

use crate::Db;
use crate::module::exports::exports;
use crate::module::names::{Entity, Member, Namespace};

const PACKAGES: &[&str] = &[
    "array",
    "base",
    "bytestring",
    "containers",
    "deepseq",
    "ghc-bignum",
    "ghc-internal",
    "ghc-prim",
    "integer-gmp",
    "liquid-prelude",
    "mtl",
    "primitive",
    "text",
    "transformers",
    "vector",
];

/// Whether the bundled library stands in for a part of the package.
pub fn is_bundled_package(package: &str) -> bool {
    PACKAGES.contains(&package)
}

/// The bundled modules that export what a real module defines, beside the one of its own name.
fn homes(real: &str) -> &'static [&'static str] {
    match real {
        "Control.Concurrent.Chan" | "GHC.Conc.IO" | "GHC.Conc.Sync" => &["Control.Concurrent"],
        "Control.Exception.Base" | "GHC.Exception.Type" => &["Control.Exception"],
        "Control.Monad.ST.Imp" | "GHC.ST" => &["Control.Monad.ST"],
        "Data.Array.Base" => &["Data.Array.Unboxed", "Data.Array.ST", "Data.Array.Unsafe"],
        "Data.Array.IO.Internals" | "GHC.IOArray" => &["Data.Array.IO"],
        "Data.ByteString.Builder.ASCII"
        | "Data.ByteString.Builder.Internal"
        | "Data.ByteString.Builder.RealFloat" => &["Data.ByteString.Builder"],
        "Data.ByteString.Internal" | "Data.ByteString.Internal.Type" => &["Data.ByteString"],
        "Data.ByteString.Lazy.Internal" => &["Data.ByteString.Lazy"],
        "Data.IntMap.Internal" | "Data.IntMap.Strict.Internal" => &["Data.IntMap"],
        "Data.IntSet.Internal" | "Data.IntSet.Internal.IntTreeCommons" => &["Data.IntSet"],
        "Data.Map.Internal" | "Data.Map.Internal.Debug" | "Data.Map.Strict.Internal" => {
            &["Data.Map"]
        }
        "Data.NonEmpty" => &["Data.List.NonEmpty"],
        "Data.OldList" => &["Data.List"],
        "Data.Semigroup.Internal" => &["Data.Monoid", "Data.Semigroup"],
        "Data.Sequence.Internal" | "Data.Sequence.Internal.Sorting" => &["Data.Sequence"],
        "Data.Set.Internal" => &["Data.Set"],
        "Data.Text.Internal" | "Data.Text.Internal.Measure" | "Data.Text.Show" => &["Data.Text"],
        "Data.Text.Internal.Builder" => &["Data.Text.Lazy.Builder"],
        "Data.Text.Internal.Lazy" => &["Data.Text.Lazy"],
        "Data.Vector.Generic.Base" => &["Data.Vector.Generic"],
        "Data.Vector.Generic.Mutable.Base" => &["Data.Vector.Generic.Mutable"],
        "Data.Vector.Unboxed.Base" => &["Data.Vector.Unboxed", "Data.Vector.Unboxed.Mutable"],
        "Foreign.ForeignPtr.Imp" => &["Foreign.ForeignPtr"],
        "GHC.Arr" => &["Data.Array", "Data.Array.ST"],
        "GHC.Base" => &[
            "GHC.Internal.Base",
            "Control.Monad",
            "Control.Applicative",
            "Data.Char",
            "Data.Semigroup",
            "Data.Void",
            "GHC.Exts",
        ],
        "GHC.Bignum.Integer" | "GHC.Integer.Type" => &["GHC.Num.Integer"],
        "GHC.Bignum.Natural" | "GHC.Natural" | "GHC.Num.Natural" => &["Numeric.Natural"],
        "GHC.Bits" => &["Data.Bits"],
        "GHC.Classes" | "GHC.Enum" | "GHC.Err" | "GHC.Num" => &["Prelude"],
        "GHC.Exception" => &["Control.Exception", "GHC.Stack"],
        "GHC.Float" => &["Prelude", "Numeric"],
        "GHC.Float.RealFracMethods" => &["GHC.Float"],
        "GHC.ForeignPtr" => &["Foreign.ForeignPtr", "Foreign.ForeignPtr.Unsafe"],
        "GHC.IO" => &["Control.Exception", "Control.Monad.ST", "Prelude"],
        "GHC.IO.Device"
        | "GHC.IO.Encoding"
        | "GHC.IO.Encoding.Types"
        | "GHC.IO.Handle"
        | "GHC.IO.Handle.Text"
        | "GHC.IO.Handle.Types"
        | "GHC.IO.IOMode"
        | "GHC.IO.StdHandles"
        | "GHC.IO.Handle.FD" => &["System.IO"],
        "GHC.IO.Exception" => &["Control.Exception", "System.IO.Error", "System.Exit"],
        "GHC.IO.Unsafe" => &["System.IO.Unsafe"],
        "GHC.IORef" => &["Data.IORef"],
        "GHC.Int" => &["Data.Int"],
        "GHC.Ix" => &["Data.Ix"],
        "GHC.List" => &["Data.List"],
        "GHC.MVar" => &["Control.Concurrent.MVar"],
        "GHC.Magic" => &["GHC.Exts"],
        "GHC.Exts" => &["GHC.IsList"],
        "GHC.Prim" => &["GHC.Exts", "Control.Monad.ST", "Prelude"],
        "GHC.Ptr" => &["Foreign.Ptr"],
        "GHC.Real" => &["Prelude", "Data.Ratio", "Numeric"],
        "GHC.STRef" => &["Data.STRef"],
        "GHC.Show" => &["Prelude", "Data.Char"],
        "GHC.Stack.Types" => &["GHC.Stack"],
        "GHC.TypeError" | "GHC.TypeLits.Internal" | "GHC.TypeNats.Internal" | "GHC.TypeNats" => {
            &["GHC.TypeLits"]
        }
        "GHC.Unicode" | "GHC.Unicode.Internal" => &["Data.Char"],
        "GHC.Word" => &["Data.Word"],
        "System.Environment.ExecutablePath" => &["System.Environment"],
        _ => &[],
    }
}

/// The bundled module for one item of a real module. Such a module cannot be listed in `homes`, as
/// its other names would match unrelated bundled items.
fn single_home(real: &str, name: &str) -> Option<&'static str> {
    Some(match (real, name) {
        ("Data.Typeable.Internal", "Typeable") | ("GHC.Types", "TyCon") => "Data.Typeable",
        ("Data.Typeable.Internal", "tyConName") => "Data.Typeable",
        ("GHC.Base", "NonEmpty" | ":|") => "Data.List.NonEmpty",
        ("GHC.Base", "assert") => "Control.Exception",
        ("GHC.Read", "lexDigits") => "Numeric",
        ("GHC.Types", "Nat") => "GHC.TypeLits",
        ("GHC.Read", "lexLitChar" | "readLitChar") => "Data.Char",
        ("Text.ParserCombinators.ReadPrec", "ReadPrec") => "GHC.Read",
        ("Text.ParserCombinators.ReadP", "ReadS") => "Prelude",
        _ => return None,
    })
}

/// Since 9.10, most of `base` is defined under `GHC.Internal`.
fn public_name(real: &str) -> String {
    const ROOTS: [&str; 8] =
        ["Control", "Data", "Debug", "Foreign", "Numeric", "System", "Text", "Unsafe"];
    match real.strip_prefix("GHC.Internal.") {
        Some(rest) if rest.split('.').next().is_some_and(|root| ROOTS.contains(&root)) => {
            rest.to_owned()
        }
        Some(rest) => format!("GHC.{rest}"),
        None => real.to_owned(),
    }
}

/// The bundled item that stands for the one which the real module defines under this name.
pub(super) fn bundled_namesake(
    db: &dyn Db,
    real: &str,
    namespace: Namespace,
    name: &str,
) -> Option<Member> {
    let real = public_name(real);
    let modules = single_home(&real, name).into_iter().chain([real.as_str()]);
    let mut files =
        modules.chain(homes(&real).iter().copied()).filter_map(|home| db.library_file(home));
    files.find_map(|file| {
        let mut members = exports(db, file).names.get(namespace, name);
        members.find(|member| !matches!(member.entity, Entity::Unknown(_)))
    })
}

/// The real modules that may export what this bundled module defines.
pub(super) fn real_exporters(bundled: &str) -> Vec<&str> {
    match bundled {
        "GHC.Internal.Base" | "GHC.Internal.Word" => vec!["Prelude", "Data.Ratio", "Data.String"],
        "GHC.Internal.IO" => vec!["System.IO", "Control.Exception"],
        "Data.Array.Internal" => vec!["Data.Array", "Data.Array.Unboxed"],
        "Data.Containers.Internal" => vec!["Data.Map", "Data.Set", "Data.IntMap", "Data.IntSet"],
        "Data.Vector.Internal" => vec!["Data.Vector"],
        "GHC.Read" => vec!["Text.Read"],
        public => vec![public],
    }
}
