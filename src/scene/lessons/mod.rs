//! Lessons, definitions and thumbnails.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Question;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Response;

#[derive(Default)]
pub struct Desk {}

impl Desk {
    pub fn answer(&mut self, _: Question) -> Response {
        Response
    }
}
