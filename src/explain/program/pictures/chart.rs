//! The coordinates in which a fiber is drawn.

use glam::DVec3;

use super::scale::float;
use crate::display::edit::{Control, Edit};
use crate::display::outline::Seek;
use crate::display::picture::{Axis, Point, Ticks};
use crate::display::text::Math;
use crate::lattice::hermite::{self, Echelon};
use crate::lattice::matrix::Matrix;
use crate::lattice::vector::{self, Vector, dot};
use crate::number::{Int, Ratio, abs};
use crate::program::StandardForm;
use crate::trace::{Budget, Stop};

/// Coordinates beyond this are measured from a nearby point, so that they stay exact as floats.
const FARTHEST: i32 = 100_000;

/// With more variables than this, the vectors of the axes would not fit in a legend.
const MAX_KEY_WIDTH: usize = 12;

/// A linear form in the program's own variables that can serve as an axis.
#[derive(Clone)]
struct ChartAxis {
    name: String,
    form: Vector,
    /// Its value at the picture's origin.
    zero: Int,
    is_variable: bool,
}

#[derive(Clone)]
pub struct Chart {
    shown: Vec<ChartAxis>,
    /// The program's own variables, and then the steps along each vector of the reduced lattice basis.
    choices: Vec<ChartAxis>,
    /// A basis of the lattice, in the program's own variables.
    pub lattice: Vec<Vector>,
    /// A solution of the equations, or else 0.
    origin: Vector,
    /// Whether `origin` is a solution. If not, no formula says what the axes mean.
    pub has_solution: bool,
    /// Whether the axes are all of the program's own variables.
    pub is_own: bool,
    /// Whether distinct points of a fiber are drawn apart, so that the picture is no projection.
    pub is_exact: bool,
}

impl Chart {
    /// `axes` is the text of the field `axes`. `near` is a solution of the equations, if one is
    /// known.
    pub fn new(
        slack: &StandardForm,
        in_own_variables: bool,
        near: Option<&Vector>,
        axes: Option<&str>,
        budget: &Budget,
    ) -> Result<Self, Stop> {
        let (names, n) = (&slack.program.names, slack.program.width());
        let kernel = hermite::kernel(&slack.matrix, budget)?;
        let lattice: Vec<Vector> = kernel.iter().map(|v| slack.own_move(v)).collect();
        let origin = near.cloned().unwrap_or_else(|| vector::zero(n));
        let variable = |j: usize| ChartAxis {
            name: names[j].clone(),
            form: vector::unit(n, j),
            zero: Int::ZERO,
            is_variable: true,
        };
        let mut choices: Vec<_> = (0..n).map(variable).collect();
        // The slacks follow from the program's own variables, so the lattice is saturated in those alone.
        let rows = Matrix::new(n, lattice.clone());
        let echelon = Echelon::of(&rows, budget)?;
        for k in 0..lattice.len() {
            let form = echelon
                .solve(&rows, &vector::unit(lattice.len(), k))
                .expect("a saturated lattice has a dual basis");
            choices.push(ChartAxis {
                name: format!("k{}", k + 1),
                zero: dot(&form, &origin),
                form,
                is_variable: false,
            });
        }
        let named = |name: &str| choices.iter().find(|choice| choice.name == name.trim()).cloned();
        let picked = axes.and_then(|axes| axes.split(',').map(named).collect::<Option<Vec<_>>>());
        let shown =
            match picked.filter(|picked| lattice.len() > 3 && (2..=3).contains(&picked.len())) {
                Some(picked) => picked,
                None if n <= 3 && in_own_variables => choices[..n].to_vec(),
                None if lattice.len() == n && n > 3 => choices[..3].to_vec(),
                None => choices[n..].iter().take(3).cloned().collect(),
            };
        let (is_own, is_exact) = (n <= 3 && in_own_variables, lattice.len() <= 3);
        Ok(Self { shown, choices, lattice, origin, has_solution: near.is_some(), is_own, is_exact })
    }

    /// The same chart, with its origin moved to `x` along the axes on which `x` is far out.
    pub fn near(&self, x: &[Int]) -> Self {
        let mut chart = self.clone();
        for coordinate in &mut chart.shown {
            let value = dot(&coordinate.form, x);
            if abs(&(&value - &coordinate.zero)) > FARTHEST.into() {
                coordinate.zero = value;
            }
        }
        chart
    }

    /// How many coordinates there are. A picture has a second axis even if there is one or none.
    pub fn dimension(&self) -> usize {
        self.shown.len()
    }

    pub fn point(&self, x: &[Int]) -> Point {
        std::array::from_fn(|k| {
            self.shown.get(k).map_or(0.0, |axis| float(&(dot(&axis.form, x) - &axis.zero)))
        })
    }

    /// The position of a point with fractions.
    pub fn real_point(&self, x: &[Ratio]) -> [Ratio; 3] {
        let along = |axis: &ChartAxis| {
            axis.form.iter().zip(x).fold(Ratio::from(-&axis.zero), |sum, (a, x)| sum + x * a)
        };
        std::array::from_fn(|k| self.shown.get(k).map_or(Ratio::ZERO, along))
    }

    pub fn direction(&self, v: &[Int]) -> Point {
        std::array::from_fn(|k| self.shown.get(k).map_or(0.0, |axis| float(&dot(&axis.form, v))))
    }

    /// In an exact chart: the point at the picture's origin, and the vector of one step along each axis.
    pub fn frame(&self) -> (Vector, Vec<Vector>) {
        let steps = if self.is_own {
            self.shown.iter().map(|axis| axis.form.clone()).collect()
        } else {
            self.lattice.clone()
        };
        let away: Vector =
            self.shown.iter().map(|axis| &axis.zero - dot(&axis.form, &self.origin)).collect();
        (vector::combine(self.origin.clone(), &away, &steps), steps)
    }

    /// In an exact chart: a linear form in the program's own variables, as one in the picture's.
    pub fn gradient(&self, form: &[Int]) -> DVec3 {
        let steps = self.frame().1;
        DVec3::from_array(std::array::from_fn(|k| {
            steps.get(k).map_or(0.0, |step| float(&dot(form, step)))
        }))
    }

    /// The forms whose values a window limits.
    pub fn window_forms(&self) -> impl Iterator<Item = &Vector> {
        let n = self.origin.len();
        let coordinates =
            if self.lattice.len() == n { &self.choices[..n] } else { &self.choices[n..] };
        coordinates.iter().map(|coordinate| &coordinate.form)
    }

    /// The axes for a picture of points, or else for one of differences between points.
    pub fn axes(&self, of_points: bool) -> Vec<Axis> {
        let axis = |coordinate: &ChartAxis| {
            let name = Math::name(&coordinate.name);
            let is_moved = of_points && coordinate.is_variable && !coordinate.zero.is_zero();
            let label = if is_moved {
                Math::sum([(1.into(), name), ((-&coordinate.zero).into(), Math::default())])
            } else {
                name
            };
            Axis::new(label.text(), Ticks::Whole)
        };
        let mut axes: Vec<_> = self.shown.iter().map(axis).collect();
        axes.resize(axes.len().max(2), Axis::new("", Ticks::None));
        axes
    }

    /// If some axis counts steps along a vector of the lattice: the point where all such counts
    /// are 0.
    pub fn kernel_origin(&self) -> Option<Vector> {
        let n = self.origin.len();
        let away = |choice: &ChartAxis| {
            let shown =
                self.shown.iter().find(|axis| !axis.is_variable && axis.name == choice.name);
            shown.map_or(Int::ZERO, |axis| &axis.zero - &choice.zero)
        };
        let away: Vector = self.choices[n..].iter().map(away).collect();
        let has_kernel_axis = self.shown.iter().any(|axis| !axis.is_variable);
        has_kernel_axis.then(|| vector::combine(self.origin.clone(), &away, &self.lattice))
    }

    /// k₁v₁ + k₂v₂ + k₃v₃, with `vector` to write each vᵢ.
    fn combination(&self, vector: &dyn Fn(usize) -> Math) -> Math {
        let term = |k: usize| math!("k_# #", k + 1, vector(k));
        let mut terms: Vec<Math> = (0..self.lattice.len().min(3)).map(term).collect();
        terms.extend((self.lattice.len() > 3).then(|| math!("⋯")));
        Math::join(terms, Some("+"))
    }

    /// x = x* + k₁v₁ + k₂v₂ + k₃v₃
    pub fn kernel_formula(&self) -> Math {
        math!("x = x^* + #", self.combination(&|k| math!("v_#", k + 1)))
    }

    /// What the axes mean, where they are not the program's own variables.
    pub fn key(&self) -> Option<String> {
        let is_told = |origin: &Vector| self.has_solution && origin.len() <= MAX_KEY_WIDTH;
        let origin = self.kernel_origin().filter(is_told)?;
        let sum = self.combination(&|k| Math::tuple(&self.lattice[k]));
        Some(math!("x = # + #", Math::tuple(&origin), sum).text())
    }

    /// The same for a picture of moves, whose origin is the zero vector.
    pub fn key_of_moves(&self) -> Option<String> {
        self.kernel_origin().filter(|origin| origin.len() <= MAX_KEY_WIDTH)?;
        Some(math!("v = #", self.combination(&|k| Math::tuple(&self.lattice[k]))).text())
    }

    pub fn caveat(&self) -> Option<String> {
        (!self.is_exact).then(|| format!("A projection from {} dimensions", self.lattice.len()))
    }

    /// A menu for each axis of a projection.
    pub fn controls(&self) -> Vec<Control> {
        let menu = |(k, label): (usize, &str)| {
            let choices = self
                .choices
                .iter()
                .map(|choice| Some(choice.name.as_str()))
                .chain((k == 2).then_some(None));
            let option = |name: Option<&str>| {
                let mut names: Vec<&str> =
                    self.shown.iter().map(|axis| axis.name.as_str()).collect();
                names.splice(k..(k + 1).min(names.len()), name);
                (Math::name(name.unwrap_or("none")).text(), Edit::list("axes", &names, Seek::Stay))
            };
            let chosen = self
                .shown
                .get(k)
                .and_then(|axis| self.choices.iter().position(|choice| choice.name == axis.name));
            Control::Choice {
                label: label.to_owned(),
                options: choices.map(option).collect(),
                chosen: chosen.unwrap_or(self.choices.len()),
            }
        };
        ["First axis", "Second axis", "Third axis"]
            .into_iter()
            .enumerate()
            .filter(|_| !self.is_exact)
            .map(menu)
            .collect()
    }
}
