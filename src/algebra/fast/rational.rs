//! The reduced basis over Q, from its images mod many primes.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hasher};

use super::Halt;
use super::fractions::Lifter;
use super::image::{Ideal, Image};
use super::modulus::Modulus;
use crate::algebra::Polynomial;
use crate::number::Ratio;
use crate::trace::Stop;

/// Different primes between 2³⁰ and 2³¹, drawn by a hash of the generators: a run can be repeated,
/// and yet there is no fixed prime for a coefficient to be a multiple of.
pub fn primes(ideal: &Ideal) -> impl Iterator<Item = Modulus> + use<> {
    let mut hasher = DefaultHasher::new();
    ideal.generators.iter().for_each(|f| hasher.write(ideal.ring.text(f).as_bytes()));
    let odd = std::iter::repeat_with(move || {
        hasher.write_u8(0);
        Modulus((hasher.finish() >> 34) as u32 | 1 << 30 | 1)
    });
    let mut drawn = HashSet::new();
    odd.filter(move |number| number.is_prime() && drawn.insert(number.0))
}

/// A basis whose image agrees with a whole, independent run mod a prime that had no part in it.
pub fn basis(
    ideal: &Ideal,
    primes: impl Iterator<Item = Modulus>,
) -> Result<Vec<Polynomial>, Halt> {
    let mut primes = primes.filter_map(|prime| Some((prime, ideal.residues(prime)?)));
    while let Some((prime, residues)) = primes.next() {
        let image = ideal.image(prime, &residues, true)?;
        let Some(coefficients) = lift(ideal, &image, prime, &mut primes)? else { continue };
        let candidate = image.filled(coefficients);
        let Some((prime, residues)) = primes.next() else { break };
        if agrees(&candidate, &ideal.image(prime, &residues, false)?, prime) {
            return Ok(candidate);
        }
    }
    Err(Stop::Limit("The coefficients need more primes than there are.".into()).into())
}

/// Replays the image mod more primes until its coefficients can be read as fractions. `None` if
/// its own prime seems to be unlucky.
fn lift(
    ideal: &Ideal,
    image: &Image,
    first: Modulus,
    more: &mut impl Iterator<Item = (Modulus, Vec<Vec<u32>>)>,
) -> Result<Option<Vec<Vec<Ratio>>>, Stop> {
    let (mut primes, mut images) = (vec![first], vec![image.coefficients()]);
    let terms = images[0].iter().map(Vec::len).sum();
    let (mut lifted, mut misfits, mut next_try) = (Vec::new(), 0, 2);
    for (prime, residues) in more {
        let Some(coefficients) = ideal.replay(image, prime, residues)? else {
            misfits += 1;
            if misfits > primes.len() {
                break;
            }
            continue;
        };
        primes.push(prime);
        images.push(coefficients);
        ideal.budget.hold(terms, 16 * primes.len())?;
        if primes.len() < next_try {
            continue;
        }
        next_try = primes.len() + 1 + primes.len() / 8;
        let lifter = Lifter::new(&primes);
        while lifted.len() < image.basis.len() {
            let residues: Vec<_> = images.iter().map(|image| &image[lifted.len()][..]).collect();
            let Some(element) = lifter.lift(&residues, ideal.budget)? else { break };
            lifted.push(element);
        }
        ideal.budget.reached("Gröbner basis over Q", lifted.len());
        if lifted.len() == image.basis.len() {
            return Ok(Some(lifted));
        }
    }
    Ok(None)
}

fn agrees(candidate: &[Polynomial], image: &Image, prime: Modulus) -> bool {
    let mut elements = candidate.iter().zip(&image.basis).zip(image.coefficients());
    candidate.len() == image.basis.len()
        && elements.all(|((f, g), values)| {
            let ours =
                f.terms().iter().map(|term| (&term.monomial, prime.residue(&term.coefficient)));
            let theirs = g.monomials.iter().zip(values.into_iter().map(Some));
            ours.filter(|term| term.1 != Some(0)).eq(theirs.filter(|term| term.1 != Some(0)))
        })
}
