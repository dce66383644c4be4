//! What `fmt --write` leaves on the disk.

#![cfg(target_os = "linux")]

use std::fs;

use crate::{Folder, GOOD};

const ACL: &str = "system.posix_acl_access";

/// The owner and user 4321 may read and write. The file's group may do nothing.
fn acl() -> Vec<u8> {
    let entries: [(u16, u16, u32); 5] = [
        (1, 6, !0),
        (2, 6, 4321),
        (4, 0, !0),
        (16, 6, !0),
        (32, 0, !0),
    ];
    let entry = |(tag, rights, id): (u16, u16, u32)| {
        [
            &tag.to_le_bytes()[..],
            &rights.to_le_bytes(),
            &id.to_le_bytes(),
        ]
        .concat()
    };
    [2, 0, 0, 0]
        .into_iter()
        .chain(entries.into_iter().flat_map(entry))
        .collect()
}

#[test]
fn a_file_keeps_its_acl_and_attributes_and_gains_none_from_its_folder() {
    let folder = Folder::new().with("a.json", GOOD).with("b.json", GOOD);
    let attributes = [(ACL, acl()), ("user.ward", b"7".to_vec())];
    for (name, value) in &attributes {
        if let Err(error) = xattr::set(folder.path("a.json"), name, value) {
            return eprintln!("left out, as this file system has no {name}: {error}");
        }
    }
    xattr::set(folder.path(""), "system.posix_acl_default", &acl()).unwrap();
    folder
        .run("fmt --write a.json b.json")
        .says(0, &["changed 2"]);
    for (name, value) in attributes {
        assert_eq!(
            xattr::get(folder.path("a.json"), name).unwrap(),
            Some(value)
        );
    }
    assert_eq!(xattr::get(folder.path("b.json"), ACL).unwrap(), None);
}

#[test]
fn a_run_that_is_killed_leaves_no_copy_of_the_data() {
    let text = format!("{GOOD} \n").repeat(200_000);
    let folder = Folder::new().with("a.ndjson", &text);
    let mut run = folder
        .command(&["fmt", "--write", "a.ndjson"])
        .spawn()
        .unwrap();
    let (open_files, here) = (
        format!("/proc/{}/fd", run.id()),
        folder.path("").canonicalize().unwrap(),
    );
    let is_writing = || {
        let targets = fs::read_dir(&open_files).into_iter().flatten().flatten();
        let mut targets = targets.filter_map(|file| fs::read_link(file.path()).ok());
        targets.any(|target| target.starts_with(&here) && !target.ends_with("a.ndjson"))
    };
    while !is_writing() {
        assert!(
            run.try_wait().unwrap().is_none(),
            "it ended before it was seen to write"
        );
    }
    run.kill().unwrap();
    run.wait().unwrap();
    assert_eq!(fs::read_dir(here).unwrap().count(), 1);
    assert!(folder.read("a.ndjson") == text);
}
