//! The digests of recent systems. After an edit, most units come back as the very same value, and
//! hashing them all again would take longer than solving the one that changed.

use std::sync::{Arc, Mutex, PoisonError, Weak};

use logic::{Digest, System};

use super::MemoryCache;

/// By address. While the weak pointer lasts, the system cannot change and no other gets its address.
#[derive(Default)]
pub(crate) struct Digests(Mutex<MemoryCache<(Weak<System>, Digest)>>);

impl Digests {
    pub(crate) fn of(&self, system: &Arc<System>) -> Digest {
        let address = Digest(Arc::as_ptr(system).addr() as u128);
        let known = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, digest)) = known().get(address) {
            return digest;
        }
        let digest = Digest::of(system);
        known().insert(address, (Arc::downgrade(system), digest));
        digest
    }
}

#[cfg(test)]
mod tests {
    use logic::{ObligationId, Statement, Term};

    use super::*;

    #[test]
    fn a_system_that_is_changed_or_replaced_gets_its_own_digest() {
        let (digests, mut system) = (Digests::default(), Arc::new(System::default()));
        for number in 0..100 {
            if number % 2 == 0 {
                system = Arc::default();
            }
            let goal = Statement::Require(Term::bool(false), ObligationId(number));
            Arc::make_mut(&mut system).constraints.push(goal);
            assert_eq!([digests.of(&system), digests.of(&system)], [Digest::of(&system); 2]);
        }
    }
}
