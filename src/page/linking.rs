//! The state as a link, and the state that a link or a file opens.

use std::rc::Rc;

use super::examples;
use super::pasting::has_ring;
use super::state::{Run, Screen, State};
use super::tasks::Task;
use crate::display::outline::Seek;
use crate::display::picture::camera::Camera;
use crate::explain::update::Summary;
use crate::input::{FieldError, Fields, keys, link, quoted};
use crate::worker::protocol::Request;

/// The keys of the cameras of the first and the second picture.
pub const CAMERAS: [&str; 2] = ["camera", "camera2"];

/// Links leave these out.
const DEFAULTS: &[(&str, &str)] = &[
    ("task", "solve"),
    ("method", "auto"),
    ("sense", "min"),
    ("order", "grevlex"),
    ("field", "Q"),
    ("colors", "3"),
    ("strategy", "normal"),
    ("criteria", "both"),
    ("test", "exact"),
    ("via", "auto"),
    ("layer", "0"),
];

impl State {
    /// The fragment of the address that opens what is on show.
    pub fn link(&self) -> String {
        link::write(&self.link_fields())
    }

    pub fn link_fields(&self) -> Fields {
        if let Screen::Lessons(fields) | Screen::Practice(fields) | Screen::Classroom(fields) =
            &self.screen
        {
            return (**fields).clone();
        }
        let mut fields = (*self.fields).clone();
        for (key, camera) in
            CAMERAS.iter().zip(self.cameras).filter(|(_, camera)| *camera != Camera::default())
        {
            fields.set(key, camera.to_string());
        }
        fields = fields.at_step((self.step > 0).then_some(self.step));
        fields.set("embed", if self.is_embedded { "1" } else { "" });
        // Left out, these would fall back to the script's ring, and not to the default.
        let overrules = |key: &str| matches!(key, "order" | "field") && has_ring(&fields);
        let is_needed = |field: &(&str, &str)| !DEFAULTS.contains(field) || overrules(field.0);
        fields.iter().filter(is_needed).collect()
    }

    pub fn open_link(&mut self, fragment: &str) -> Option<Request> {
        let link::Opened { mut fields, mut notices, cut_short } = link::read(fragment);
        self.screen = match fields.clone() {
            link if link.get("lesson").is_some() && !(cut_short && link.get("text").is_some()) => {
                Screen::Lessons(link.into())
            }
            link if link.get("practice").is_some() && !cut_short => Screen::Practice(link.into()),
            link if is_for_classroom(&link) && !cut_short => Screen::Classroom(link.into()),
            _ => Screen::Workbench,
        };
        if self.screen != Screen::Workbench {
            // Of these screens only an exercise has a compact layout.
            self.is_embedded =
                matches!(self.screen, Screen::Practice(_)) && fields.get("embed") == Some("1");
            return None;
        }
        let edition = fields.at_step(None).raw("edition").to_owned();
        fields.set("edition", "");
        let step = take(&mut fields, "step", &mut notices);
        let cameras = CAMERAS.map(|key| take(&mut fields, key, &mut notices));
        self.is_embedded = take::<u8>(&mut fields, "embed", &mut notices) > 0;
        let task = Task::of(&fields);
        if !cut_short && fields.iter().all(|field| field == ("task", task.name)) {
            fields = examples::first_of(task);
        }
        fields.set("edition", edition);
        let is_same = fields == *self.fields && self.run == Run::Steppable;
        (self.notices, self.cameras, self.step) = (notices, cameras, step);
        if is_same && !cut_short {
            return self.seek(Seek::Stay);
        }
        let request = self.replace(Rc::new(fields), Seek::Step(step));
        if cut_short {
            let reason = self.notices.remove(0);
            self.is_cut_short = true;
            self.summary = Rc::new(Summary { status: "error".into(), ..Summary::default() });
            (self.run, self.is_answered, self.slide) = (Run::Halted(reason), true, None);
            return None;
        }
        Some(request)
    }

    /// A file that cannot be read changes nothing. A bare matrix goes to the present task if it can.
    pub fn open_file(&mut self, file: Result<link::Opened, FieldError>) -> Option<Request> {
        let whole = file.and_then(link::Opened::unless_cut);
        let refuse = |error: FieldError| {
            self.notices = vec![format!("The file was not opened. {}", error.message)]
        };
        let link::Opened { mut fields, notices, .. } = whole.map_err(refuse).ok()?;
        if fields.iter().all(|(key, _)| key == "A") {
            let has_matrix = self.task().carries.contains(&"A");
            fields.set("task", if has_matrix { self.task().name } else { "graver" });
        }
        let request = self.open_link(&link::write(&fields));
        self.notices = notices;
        request
    }
}

/// In a link that has a problem or a step, these keys are someone else's and are only kept.
fn is_for_classroom(link: &Fields) -> bool {
    ["teach", "worksheet", "record"].iter().any(|key| link.get(key).is_some())
        && !link.iter().any(|(key, _)| key == "step" || keys::is_of_problem(key))
}

/// Takes a key of the view out of the fields.
fn take<T: std::str::FromStr + Default>(
    fields: &mut Fields,
    key: &str,
    notices: &mut Vec<String>,
) -> T {
    let value = fields.get(key).map(|text| {
        text.parse().map_err(|_| format!("The link’s {key}, {}, could not be read.", quoted(text)))
    });
    fields.set(key, "");
    value.transpose().map_err(|notice| notices.push(notice)).ok().flatten().unwrap_or_default()
}
