//! The parts that every screen shares, and the menus of the header.

mod arrangement;
mod controls;
mod drawing;
mod element;
mod enlarge;
pub mod fitted;
mod folded_rows;
pub mod gallery;
pub mod glossary;
pub mod icon;
mod keys;
mod math;
pub mod menu;
pub mod paper;
pub mod plot;
pub mod share;
pub mod slide;
mod slider;
pub mod text;
