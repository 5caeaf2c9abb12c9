//! A problem or its answer as a file for another program.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Order;

/// The text of the file, or why there is none.
pub fn written(_: Order) -> Result<String, String> {
    Err(String::new())
}
