//! The browser's own services: the address bar, storage, downloads and workers. No component is here.

pub mod address;
pub mod api;
pub mod classroom_worker;
pub mod dom;
pub mod download;
pub mod dragging;
pub mod files;
pub mod frame;
pub mod highlight;
pub mod lesson_worker;
pub mod panics;
pub mod recent;
pub mod resizing;
pub mod snapshot;
pub mod worker_handle;
pub mod worker_scope;
