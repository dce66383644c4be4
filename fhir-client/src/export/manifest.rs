//! The list of an export's files.

use std::collections::HashSet;
use std::sync::Arc;

use fhir_core::unstable::json::Json;

use super::File;
use crate::http::{Reply, Request, Transport};
use crate::{Error, ErrorKind, Result};

const MOST_PAGES: usize = 100_000;

/// The files of a finished export.
#[derive(Clone, Debug)]
pub struct Manifest {
    transaction_time: String,
    output: Vec<File>,
    deleted: Vec<File>,
    errors: Vec<File>,
}

fn malformed(cause: &str) -> Error {
    Error::unreadable(format!("the answer is not an export's manifest: {cause}"))
}

impl Manifest {
    /// Reads the manifest in `reply`, and any that it links to.
    pub(super) async fn read(
        transport: &Arc<Transport>,
        mut request: Request,
        mut reply: Reply,
    ) -> Result<Self> {
        let mut manifest = Self {
            transaction_time: String::new(),
            output: Vec::new(),
            deleted: Vec::new(),
            errors: Vec::new(),
        };
        let (mut pages, mut files) = (HashSet::from([request.url.clone()]), HashSet::new());
        loop {
            let page = Json::parse(reply.text()?).map_err(|_| malformed("it is not JSON"))?;
            let time = page
                .text("transactionTime")
                .filter(|time| !time.is_empty())
                .ok_or_else(|| malformed("it has no transactionTime"))?;
            time.clone_into(&mut manifest.transaction_time);
            // Later versions of the specification call the last list `outcome`.
            for key in ["output", "deleted", "error", "outcome"] {
                if !matches!(page.get(key), None | Some(Json::Null | Json::Array(_))) {
                    return Err(malformed(&format!("its {key} is not a list")));
                }
                let list = match key {
                    "output" => &mut manifest.output,
                    "deleted" => &mut manifest.deleted,
                    _ => &mut manifest.errors,
                };
                for item in page.list(key) {
                    let url = reply.link(
                        item.text("url")
                            .filter(|url| !url.is_empty())
                            .ok_or_else(|| malformed("a file has no url"))?,
                    )?;
                    if files.insert(url.clone()) {
                        list.push(File::new(
                            transport,
                            url,
                            item,
                            page.flag("requiresAccessToken"),
                        ));
                    }
                }
            }
            let Some(next) = page
                .list("link")
                .iter()
                .find(|link| link.text("relation") == Some("next"))
            else {
                return Ok(manifest);
            };
            request.url = reply.link(
                next.text("url")
                    .ok_or_else(|| malformed("its next link has no url"))?,
            )?;
            if !pages.insert(request.url.clone()) || pages.len() > MOST_PAGES {
                return Err(Error::new(
                    ErrorKind::Loop,
                    "the manifest's links do not end",
                ));
            }
            reply = transport.send(&request).await?;
        }
    }

    /// The instant up to which the export has every change. Give it to the next export's `since`.
    pub fn transaction_time(&self) -> &str {
        &self.transaction_time
    }

    /// The files of resources.
    pub fn output(&self) -> &[File] {
        &self.output
    }

    /// The files of transaction Bundles that delete what has gone since the export's `since`.
    pub fn deleted(&self) -> &[File] {
        &self.deleted
    }

    /// The files of OperationOutcomes. If there are any, the export may lack something.
    pub fn errors(&self) -> &[File] {
        &self.errors
    }
}
