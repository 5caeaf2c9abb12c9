//! Integer lattices: kernels, fibers, and the bases that walk on them.

pub mod cone;
pub mod fast;
pub mod hermite;
pub mod lll;
pub mod matrix;
pub mod order;
pub mod simplex;
pub mod vector;
