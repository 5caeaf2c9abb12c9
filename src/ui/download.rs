//! Hands a file to the browser.

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, HtmlAnchorElement, Url};

/// The file ends in one line break.
pub fn text(name: &str, text: &str) -> Result<(), JsValue> {
    blob(
        name,
        &Blob::new_with_str_sequence(&js_sys::Array::of2(&text.trim_end().into(), &"\n".into()))?,
    )
}

pub fn blob(name: &str, contents: &Blob) -> Result<(), JsValue> {
    let address = Url::create_object_url_with_blob(contents)?;
    let anchor: HtmlAnchorElement = super::document().create_element("a")?.unchecked_into();
    anchor.set_href(&address);
    anchor.set_download(name);
    anchor.click();
    Url::revoke_object_url(&address)
}
