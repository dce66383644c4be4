//! A history, as one caller sees it. The index forgets old versions, so each is judged by its content.

use super::{Permissions, Reader};
use crate::failure::Result;
use crate::search::filter::{Order, Selection};
use crate::store::History;

/// With up to so many resources in reach, only their versions are looked at. With more, all are.
const FEW: usize = 20_000;
/// How many versions are listed at a time.
const STEP: usize = 2000;

fn wanted(history: &History<'_>) -> Permissions {
    match history.id {
        Some(_) => Permissions::READ,
        None => Permissions::SEARCH,
    }
}

impl Reader<'_> {
    fn sees_all_of(self, history: &History<'_>) -> bool {
        let reaches = |name: &&str| self.reaches_all(wanted(history), name);
        match history.resource_type {
            Some(name) => reaches(&name),
            None => self.cx.catalog().served.iter().all(reaches),
        }
    }

    /// The sequences of up to `limit` versions.
    pub fn history(self, history: &History<'_>, limit: usize) -> Result<Vec<i64>> {
        if self.sees_all_of(history) {
            return Ok(self.store.history(history, limit)?);
        }
        let among = match history.id {
            Some(_) => None,
            None => self.few_in_reach(history.resource_type)?,
        };
        let mut rest = History {
            among: among.as_deref(),
            ..*history
        };
        let mut shown = Vec::new();
        loop {
            let sequences = self.store.history(&rest, STEP)?;
            for version in self.store.each_at(&sequences) {
                let version = version?;
                self.cx.check_time()?;
                if shown.len() == limit {
                    return Ok(shown);
                } else if self.shows(wanted(history), &version)? {
                    shown.push(version.sequence);
                }
            }
            match sequences.get(STEP - 1) {
                None => return Ok(shown),
                Some(last) if rest.descending => rest.range.1 = last - 1,
                Some(last) => rest.range.0 = last + 1,
            }
        }
    }

    /// The number of versions, counted no further than `limit`.
    pub fn history_size(self, history: &History<'_>, limit: usize) -> Result<usize> {
        Ok(match self.sees_all_of(history) {
            true => self.store.history_size(history, limit)?,
            false => self.history(history, limit)?.len(),
        })
    }

    /// The current versions that the caller may search, unless they are many.
    fn few_in_reach(self, resource_type: Option<&str>) -> Result<Option<Vec<i64>>> {
        let name = resource_type.and_then(|name| self.cx.catalog().served_type(name));
        let mut selection = Selection {
            types: name.map(|name| vec![name]),
            filters: Vec::new(),
            order: Order::Written { descending: false },
        };
        self.narrow(&mut selection)?;
        let all = self.all_matches(selection.types, selection.filters, FEW + 1)?;
        Ok(Some(all).filter(|all| all.len() <= FEW))
    }
}
