//! Reading definitions from packages, folders, files and text, and finding them by canonical URL.

#[cfg(feature = "packages")]
mod archive;
mod cache;
mod catalog;
mod definition;
pub mod dependencies;
mod error;
mod files;
mod id;
mod manifest;
#[cfg(feature = "packages")]
mod unpack;
mod xml;

pub use cache::PackageCache;
pub use catalog::Catalog;
pub use definition::{Deferred, parse_rules};
pub use error::{LoadError, LoadErrorKind};
pub use id::PackageId;
pub use manifest::Manifest;
#[cfg(feature = "packages")]
pub use unpack::unpack;

use crate::base::Limits;
use crate::format::json::Members;
use crate::model::ReleaseTable;

/// How deep Bundles of definitions may lie in one another.
const MAX_BUNDLES: usize = 4;

/// Takes what a [`PackageReader`] finds.
pub trait Receiver {
    /// Whether to read the file of a package or a folder that has this name.
    fn wants(&self, _file_name: &str) -> bool {
        true
    }

    /// The release with whose tables XML is read. Without one, XML is passed over.
    fn release(&self) -> Option<&'static ReleaseTable> {
        None
    }

    /// Takes a resource that is not a Bundle, and says whether it was kept.
    fn resource(&mut self, members: &Members<'_>, json: &str) -> Result<bool, LoadError>;

    /// Takes a package's `package.json`.
    fn manifest(&mut self, manifest: Manifest) -> Result<(), LoadError>;
}

/// Finds the resources in a package, a folder, a file or a text.
pub struct PackageReader<'a> {
    receiver: &'a mut dyn Receiver,
    limits: &'a Limits,
    /// The number of resources that the receiver has kept.
    pub kept: usize,
}

impl<'a> PackageReader<'a> {
    pub fn new(receiver: &'a mut dyn Receiver, limits: &'a Limits) -> Self {
        Self {
            receiver,
            limits,
            kept: 0,
        }
    }

    /// Reads the content of one file.
    pub fn bytes(&mut self, bytes: &[u8]) -> Result<(), LoadError> {
        let text = files::decode(bytes)?;
        match text.trim_start().chars().next() {
            Some('{') => self.resource(&text, 0),
            Some('[') => Ok(()),
            Some('<') => self.xml(&text),
            Some(_) => Err(LoadError::new(
                LoadErrorKind::Format,
                "it is neither JSON nor XML",
            )),
            None => Err(LoadError::new(LoadErrorKind::Format, "it is empty")),
        }
    }

    fn resource(&mut self, json: &str, bundles: usize) -> Result<(), LoadError> {
        let members = Members::parse(json).map_err(LoadError::of_json)?;
        if members.text("resourceType").as_deref() != Some("Bundle") || bundles >= MAX_BUNDLES {
            self.kept += usize::from(self.receiver.resource(&members, json)?);
            return Ok(());
        }
        for entry in members.items("entry").map_err(LoadError::of_json)? {
            if let Some(resource) = Members::parse(entry)
                .map_err(LoadError::of_json)?
                .raw("resource")
            {
                self.resource(resource, bundles + 1)?;
            }
        }
        Ok(())
    }

    fn manifest(&mut self, bytes: &[u8]) -> Result<(), LoadError> {
        self.receiver
            .manifest(Manifest::parse(&files::decode(bytes)?)?)
    }
}
