//! Everything that the textbook algorithms report.

use super::buchberger::BasisEvent;
use super::division::DivisionEvent;

#[derive(Clone, Debug)]
pub enum Event {
    Division(DivisionEvent),
    Basis(BasisEvent),
}

impl From<DivisionEvent> for Event {
    fn from(event: DivisionEvent) -> Self {
        Self::Division(event)
    }
}

impl From<BasisEvent> for Event {
    fn from(event: BasisEvent) -> Self {
        Self::Basis(event)
    }
}
