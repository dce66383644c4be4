//! What was refused, and may succeed later. Its text waits in a temporary file.

use std::collections::{BTreeMap, HashMap};
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};

use super::entry::{Entry, Intent, Parcel, each_reference};
use super::send::{Prospect, Refused};
use crate::remote::digest;

/// The most entries that are sent as one transaction because they refer to each other.
const LARGEST_CIRCLE: usize = 1000;

#[derive(Default)]
pub struct Postponed {
    file: Option<File>,
    /// By where each starts in the file. Its texts are emptied, and their lengths stand beside it.
    waiting: BTreeMap<u64, (Refused, Vec<usize>)>,
    /// For each target, those that write it, with a digest of what they write.
    writers: HashMap<String, Vec<(u64, u128)>>,
}

fn texts(refused: &mut Refused) -> impl Iterator<Item = &mut String> {
    let entries = refused
        .parcel
        .entries
        .iter_mut()
        .map(|entry| &mut entry.json);
    entries.chain([&mut refused.complaint])
}

impl Postponed {
    pub fn add(&mut self, mut refused: Refused) -> io::Result<()> {
        let file = match &mut self.file {
            Some(file) => file,
            none => none.insert(tempfile::tempfile()?),
        };
        let start = file.seek(SeekFrom::End(0))?;
        for entry in refused
            .parcel
            .entries
            .iter()
            .filter(|it| !matches!(it.intent, Intent::Ensure | Intent::Read))
        {
            let writers = self.writers.entry(entry.target.clone()).or_default();
            writers.push((start, digest(&[&entry.json])));
        }
        let spool = |text: &mut String| {
            file.write_all(text.as_bytes())
                .map(|()| std::mem::take(text).len())
        };
        let lengths = texts(&mut refused).map(spool).collect::<io::Result<_>>()?;
        self.waiting.insert(start, (refused, lengths));
        Ok(())
    }

    /// The keys of all that waits, in order.
    pub fn keys(&self) -> Vec<u64> {
        self.waiting.keys().copied().collect()
    }

    pub fn awaits(&self, prospect: Prospect) -> bool {
        self.waiting
            .values()
            .any(|(refused, _)| refused.prospect == prospect)
    }

    pub fn take(&mut self, key: u64) -> io::Result<Option<Refused>> {
        let (Some(file), Some((mut refused, lengths))) =
            (&mut self.file, self.waiting.remove(&key))
        else {
            return Ok(None);
        };
        file.seek(SeekFrom::Start(key))?;
        for (text, length) in texts(&mut refused).zip(lengths) {
            Read::by_ref(file)
                .take(length as u64)
                .read_to_string(text)?;
        }
        Ok(Some(refused))
    }

    /// The keys of what would undo `later` if it were sent after that.
    pub fn overtaken_by(&self, later: &Entry) -> Vec<u64> {
        let writers = self
            .writers
            .get(&later.target)
            .filter(|_| later.intent != Intent::Read);
        let others = writers
            .into_iter()
            .flatten()
            .filter(|(_, content)| *content != digest(&[&later.json]));
        others.map(|(key, _)| *key).collect()
    }

    /// The groups of single resources that refer to each other. A server that checks references takes those only together.
    pub fn circles(&mut self) -> io::Result<Vec<Vec<u64>>> {
        let mut nodes: Vec<(String, Vec<String>, u64)> = Vec::new();
        for key in self.keys() {
            let Some(refused) = self.take(key)? else {
                continue;
            };
            let node = single(&refused.parcel).map(|entry| {
                let mut references = Vec::new();
                if let Some(resource) = entry.resource() {
                    each_reference(&resource, &mut |text| references.push(text.to_owned()));
                }
                (entry.target.clone(), references)
            });
            self.add(refused)?;
            let key = self.waiting.last_key_value().map_or(key, |(key, _)| *key);
            nodes.extend(node.map(|(target, references)| (target, references, key)));
        }
        let index: HashMap<&str, usize> = nodes
            .iter()
            .enumerate()
            .map(|(at, node)| (node.0.as_str(), at))
            .collect();
        let edges = |node: &(_, Vec<String>, _)| {
            node.1
                .iter()
                .filter_map(|it| index.get(it.as_str()).copied())
                .collect()
        };
        let mut groups = strongly_connected(&nodes.iter().map(edges).collect::<Vec<_>>());
        groups.retain(|group| (2..=LARGEST_CIRCLE).contains(&group.len()));
        Ok(groups
            .into_iter()
            .map(|group| group.into_iter().map(|at| nodes[at].2).collect())
            .collect())
    }
}

fn single(parcel: &Parcel) -> Option<&Entry> {
    let entry = parcel
        .entries
        .first()
        .filter(|_| parcel.transaction.is_none());
    entry.filter(|entry| entry.intent == Intent::Store)
}

/// Kosaraju's algorithm. A group comes after all that it refers to.
fn strongly_connected(edges: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut reversed = vec![Vec::new(); edges.len()];
    for (from, targets) in edges.iter().enumerate() {
        targets.iter().for_each(|&to| reversed[to].push(from));
    }
    let finished = trees(&reversed, 0..edges.len()).concat();
    trees(edges, finished.into_iter().rev())
}

/// What each root newly reaches, in the order in which a depth-first walk leaves it.
fn trees(edges: &[Vec<usize>], roots: impl Iterator<Item = usize>) -> Vec<Vec<usize>> {
    let mut seen = vec![false; edges.len()];
    let tree = |root: usize| {
        let mut enter = |node: usize| {
            (!std::mem::replace(&mut seen[node], true)).then(|| (node, edges[node].iter()))
        };
        let (mut stack, mut left) = (Vec::from_iter(enter(root)), Vec::new());
        while let Some((node, targets)) = stack.last_mut() {
            match targets.next() {
                Some(&target) => stack.extend(enter(target)),
                None => {
                    left.push(*node);
                    stack.pop();
                }
            }
        }
        left
    };
    roots.map(tree).filter(|tree| !tree.is_empty()).collect()
}

#[test]
fn a_circle_comes_after_those_that_it_refers_to() {
    let mut groups = strongly_connected(&[vec![1], vec![0, 2], vec![3], vec![2], vec![0]]);
    groups.iter_mut().for_each(|group| group.sort_unstable());
    assert_eq!(groups, [vec![2, 3], vec![0, 1], vec![4]]);
}
