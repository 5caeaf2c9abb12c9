//! Several ways to one answer, of which nobody can tell beforehand which is quick.

use super::{Budget, Stop};

const FIRST_ROUND: u64 = 1 << 24;

pub type Contender<'a, T> = &'a dyn Fn(&Budget) -> Result<T, Stop>;

/// The result of whichever contender first ends within a round's budget, which grows fourfold.
/// The first is the favourite, and gets twice the budget of the others.
pub fn race<T>(contenders: &[Contender<T>], budget: &Budget) -> Result<T, Stop> {
    let mut running = contenders.to_vec();
    let mut round = FIRST_ROUND;
    while running.len() > 1 {
        let mut tired = Vec::new();
        let mut fault = Stop::Work;
        for (place, &contender) in running.iter().enumerate() {
            let units = if place == 0 { round } else { round / 2 };
            match contender(&budget.limited_to(units)) {
                Ok(answer) => return Ok(answer),
                Err(Stop::Work) => tired.push(contender),
                Err(stop) => fault = stop,
            }
            budget.spend(usize::try_from(units).unwrap_or(usize::MAX))?;
        }
        if tired.is_empty() {
            return Err(fault);
        }
        (running, round) = (tired, round.saturating_mul(4));
    }
    running[0](budget)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quicker_contender_wins_and_a_failed_one_drops_out() {
        let needs = |units: usize| move |budget: &Budget| budget.spend(units).map(|()| units);
        let fails = |_: &Budget| Err(Stop::Memory);
        let budget = Budget::standard();
        assert_eq!(race(&[&needs(5), &needs(1)], &budget), Ok(5));
        assert_eq!(race(&[&needs(1 << 31), &needs(1 << 26)], &budget), Ok(1 << 26));
        assert_eq!(race(&[&fails, &needs(1 << 31)], &budget), Ok(1 << 31));
        assert_eq!(race::<usize>(&[&fails, &fails], &budget), Err(Stop::Memory));
    }
}
