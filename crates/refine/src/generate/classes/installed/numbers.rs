//! The installed types of numbers whose instances are known. An interface does not show whether an
//! instance is derived, and `7` is zero at a newtype whose arithmetic is modulo 7.

use hir::{Db, TypeId};
use logic::Head;
use num_bigint::BigInt;
use types::{Literal, Type};

/// Their newtypes over a number of fixed width derive their comparisons and their arithmetic.
const DERIVING_PACKAGES: [&str; 3] = ["base", "network", "unix"];

/// The resolution of the times in the package `time`.
const PICO_PLACES: u32 = 12;

/// The numbers that a type holds. The comparisons of each such type are reflexive.
pub(super) enum Numbers {
    /// Every literal.
    Decimal,
    /// All with this many decimal places. Others are rounded.
    Places(u32),
    /// The integers from the first to the second. Others wrap.
    Between(BigInt, BigInt),
}

impl Numbers {
    pub(super) fn of(db: &dyn Db, ty: &Type) -> Option<Numbers> {
        let (id, arguments) = ty.as_data()?;
        match (package_of(db, id)?, id.name(db).as_str()) {
            // At another resolution, such as 0, every number may be zero.
            ("base", "Fixed") => places(db, arguments.last()?).map(Numbers::Places),
            ("scientific", "Scientific") => Some(Numbers::Decimal),
            ("time", "DiffTime" | "NominalDiffTime") => Some(Numbers::Places(PICO_PLACES)),
            (package, _) if DERIVING_PACKAGES.contains(&package) => Numbers::of_newtype(db, id),
            _ => None,
        }
    }

    fn of_newtype(db: &dyn Db, id: TypeId) -> Option<Numbers> {
        let data = types::data_info(db, id);
        (data.is_newtype && data.parameters.is_empty()).then_some(())?;
        let field = types::constructor_info(db, *data.constructors.first()?).fields.first()?;
        let sort = spec::sort_of(db, &field.ty);
        let (least, most) = sort.bounds().filter(|_| matches!(sort.head(), Head::Fixed { .. }))?;
        Some(Numbers::Between(least, most))
    }

    /// Whether the least number, divided by -1, overflows.
    pub(super) fn may_overflow(&self) -> bool {
        matches!(self, Numbers::Between(least, _) if *least < BigInt::ZERO)
    }

    /// Whether the literal is zero at this type. `None` if it may be rounded or wrapped to zero, as
    /// `0.01 :: Deci` is, or is no safe divisor for another reason.
    pub(super) fn is_zero(&self, literal: &Literal) -> Option<bool> {
        let one = BigInt::from(1);
        let (numerator, denominator) = match literal {
            Literal::Integer(value) => (value, &one),
            Literal::Rational(value) => (value.numer(), value.denom()),
            Literal::Char(_) | Literal::String(_) => return None,
        };
        if *numerator == BigInt::ZERO {
            return Some(true);
        }
        let stays_apart = match self {
            Numbers::Decimal => true,
            Numbers::Places(places) => {
                (numerator * BigInt::from(10).pow(*places)).magnitude() >= denominator.magnitude()
            }
            Numbers::Between(least, most) => {
                *denominator == one && (least..=most).contains(&numerator) && *numerator != -&one
            }
        };
        stays_apart.then_some(false)
    }
}

fn package_of(db: &dyn Db, id: TypeId) -> Option<&str> {
    id.file(db).installed(db).as_ref().map(|home| home.package.as_str())
}

/// The decimal places of a resolution of `Data.Fixed`, such as `E2`.
fn places(db: &dyn Db, resolution: &Type) -> Option<u32> {
    let (id, _) = resolution.as_data().filter(|(id, _)| package_of(db, *id) == Some("base"))?;
    id.name(db).strip_prefix('E')?.parse().ok()
}
