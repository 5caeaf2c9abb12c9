//! The answer to an integer program.

use std::fmt;

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::json::Exact;
use crate::lattice::vector;
use crate::program::{Obstacle, Plan, Solution, Solved};
use crate::trace::{Budget, Stop};

#[derive(Clone)]
pub struct Verdict {
    pub plan: Plan,
    pub solved: Solved,
}

impl Verdict {
    pub fn of(plan: &Plan, budget: &Budget) -> Result<Self, Stop> {
        Ok(Self { plan: plan.clone(), solved: plan.answer(budget)? })
    }

    pub fn status(&self) -> &'static str {
        match self.solved.solution {
            Solution::Optimal(_) => "optimal",
            Solution::Infeasible(_) => "infeasible",
            Solution::Unbounded { .. } => "unbounded",
        }
    }

    pub fn reason(&self, obstacle: Obstacle) -> String {
        match obstacle {
            Obstacle::Bounds(j) => {
                format!(
                    "The lower bound of {} is above its upper bound.",
                    self.plan.program.names[j]
                )
            }
            Obstacle::NoRealPoint => {
                "The constraints contradict each other: not even fractions satisfy them.".into()
            }
            Obstacle::Divisibility(0) => "No whole numbers, of any sign, satisfy row 1.".into(),
            Obstacle::Divisibility(row) => {
                format!(
                    "No whole numbers, of any sign, satisfy row {} and the equations above it.",
                    row + 1
                )
            }
            Obstacle::Gap => {
                "Fractions can satisfy the constraints, but no whole numbers can.".into()
            }
        }
    }
}

impl Serialize for Verdict {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        match &self.solved.solution {
            Solution::Optimal(x) => {
                map.serialize_entry("x", &Exact(x))?;
                map.serialize_entry("value", &Exact(&self.plan.program.objective.value(x)))?;
            }
            Solution::Infeasible(obstacle) => {
                map.serialize_entry("reason", &self.reason(*obstacle))?
            }
            Solution::Unbounded { x, ray } => {
                map.serialize_entry("x", &Exact(x))?;
                map.serialize_entry("ray", &Exact(ray))?;
            }
        }
        map.serialize_entry("method", self.plan.method.name())?;
        map.end()
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let program = &self.plan.program;
        match &self.solved.solution {
            Solution::Optimal(x) => {
                write!(out, "Optimal value {}", program.objective.value(x))?;
                program
                    .names
                    .iter()
                    .zip(x)
                    .try_for_each(|(name, value)| write!(out, "\n{name} = {value}"))
            }
            Solution::Infeasible(obstacle) => write!(out, "Infeasible. {}", self.reason(*obstacle)),
            Solution::Unbounded { x, ray } => {
                let (x, ray) = (vector::text(x), vector::text(ray));
                write!(
                    out,
                    "Unbounded. From {x}, adding {ray} stays feasible and improves for ever."
                )
            }
        }
    }
}
