//! How a formula, a row or a mark of a picture looks, and what lights up together with it.

use serde::{Deserialize, Serialize};

/// How many colours the style sheet has for the elements of a basis.
pub const INKS: usize = 8;

/// The class of a leading term, which is underlined in a document too.
pub const LEADING_TERM: &str = "lead";

/// The class of a row that is subtracted, and so has a rule below it in a document too.
pub const SUBTRACTED: &str = "subtracted";

/// The class of the folded rows of a long calculation, which the page makes only when they are opened.
pub const EARLIER_ROWS: &str = "earlier";

/// The class of the arrows that a step is about. They get larger heads, and lie in front.
pub const BOLD: &str = "bold";

/// The class of a label in larger type, which needs more room.
pub const LARGE: &str = "large";

/// The class of the caption of the card that a step leads to. The page scrolls that card into view.
pub const REACHED: &str = "reached";

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Style {
    /// Classes of the style sheets in www/styles, split by spaces.
    pub classes: String,
    /// Pointing at one thing lights all others with the same key, in the text and in the pictures.
    pub key: String,
}

impl Style {
    /// The colour and the key of a basis element.
    pub fn element(key: String, ink: usize) -> Self {
        Self { classes: format!("ink-{}", ink % INKS), key }
    }

    pub fn and(mut self, class: &str) -> Self {
        if !class.is_empty() && !self.classes.is_empty() {
            self.classes.push(' ');
        }
        self.classes += class;
        self
    }

    pub fn has(&self, class: &str) -> bool {
        self.classes.split(' ').any(|own| own == class)
    }
}

impl From<String> for Style {
    fn from(classes: String) -> Self {
        Self { classes, key: String::new() }
    }
}

impl From<&str> for Style {
    fn from(classes: &str) -> Self {
        classes.to_owned().into()
    }
}
