//! The new text of a file, which takes the old one's place whole or not at all.
//!
//! It has no name while it is written, so that nothing is left of it however the command ends.

use std::fs::{self, File, Metadata};
use std::io::{self, Seek};
use std::path::Path;

use tempfile::NamedTempFile;

const PREFIX: &str = ".fhir-draft-";

fn folder(target: &Path) -> &Path {
    let parent = target.parent().filter(|it| !it.as_os_str().is_empty());
    parent.unwrap_or(Path::new("."))
}

/// An empty draft of `target`.
pub fn begin(target: &Path) -> io::Result<File> {
    tempfile::tempfile_in(folder(target))
}

/// Puts `draft` in the place of `target`, with the same rights of access if there is an `old` file.
pub fn commit(mut draft: File, target: &Path, old: Option<&Metadata>) -> io::Result<()> {
    let finish = |file: &File| {
        old.map_or(Ok(()), |old| keep_access(target, old, file))?;
        file.sync_all()
    };
    finish(&draft)?;
    platform::uninterrupted(|| {
        let named = match platform::link(&draft, folder(target)) {
            Some(named) => named,
            None => {
                let mut copy = NamedTempFile::with_prefix_in(PREFIX, folder(target))?;
                draft.rewind()?;
                io::copy(&mut draft, &mut copy)?;
                finish(copy.as_file())?;
                copy.into_temp_path()
            }
        };
        Ok(named.persist(target)?)
    })
}

fn keep_access(target: &Path, old: &Metadata, new: &File) -> io::Result<()> {
    platform::keep_owner(old, new)?;
    // With an ACL, the mode's bits for the group are only its mask, so they come second.
    platform::keep_attributes(target, new)?;
    new.set_permissions(fs::metadata(target)?.permissions())
}

#[cfg(unix)]
mod platform {
    use std::fs::{File, Metadata};
    use std::io;
    use std::os::fd::AsRawFd;
    use std::os::unix::fs::{MetadataExt, fchown};
    use std::path::Path;
    use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
    use std::sync::{Arc, LazyLock};

    use rustix::fs::{AtFlags, CWD, linkat};
    use signal_hook::consts::{SIGINT, SIGTERM};
    use signal_hook::{flag, low_level};
    use tempfile::TempPath;
    use xattr::FileExt;

    /// Gives a file that has no name one, where the system can do that.
    pub fn link(file: &File, folder: &Path) -> Option<TempPath> {
        let open = format!("/proc/self/fd/{}", file.as_raw_fd());
        let link = |name: &Path| Ok(linkat(CWD, &open, CWD, name, AtFlags::SYMLINK_FOLLOW)?);
        let named = tempfile::Builder::new()
            .prefix(super::PREFIX)
            .make_in(folder, link);
        Some(named.ok()?.into_temp_path())
    }

    /// Runs `task` to its end before an interrupt takes effect.
    pub fn uninterrupted<T>(task: impl FnOnce() -> T) -> T {
        static STATE: LazyLock<(Arc<AtomicBool>, Arc<AtomicUsize>)> = LazyLock::new(|| {
            let (may_stop, received) = (Arc::new(AtomicBool::new(true)), Arc::default());
            for signal in [SIGINT, SIGTERM] {
                // Without a handler the signal stops the command at once, as it always may.
                let _ = flag::register_conditional_default(signal, Arc::clone(&may_stop)).and_then(
                    |_| flag::register_usize(signal, Arc::clone(&received), signal as usize),
                );
            }
            (may_stop, received)
        });
        let (may_stop, received) = &*STATE;
        may_stop.store(false, Ordering::SeqCst);
        let result = task();
        may_stop.store(true, Ordering::SeqCst);
        if let signal @ 1.. = received.load(Ordering::SeqCst) {
            let _ = low_level::emulate_default_handler(signal as i32);
        }
        result
    }

    /// Only a privileged user can give a file away. Another group would get the old one's rights.
    pub fn keep_owner(old: &Metadata, new: &File) -> io::Result<()> {
        let kept = fchown(new, Some(old.uid()), Some(old.gid()))
            .or_else(|_| fchown(new, None, Some(old.gid())));
        let is_like_others = (old.mode() >> 3) & 0o7 == old.mode() & 0o7;
        match kept {
            Err(error) if !is_like_others && new.metadata()?.gid() != old.gid() => Err(
                io::Error::other(format!("its group cannot be kept: {error}")),
            ),
            _ => Ok(()),
        }
    }

    /// Gives `new` the extended attributes of `old` and no others. On Linux an ACL is one of them.
    pub fn keep_attributes(old: &Path, new: &File) -> io::Result<()> {
        let names: Vec<_> = match xattr::list(old) {
            Err(error) if error.kind() == io::ErrorKind::Unsupported => return Ok(()),
            names => names?.collect(),
        };
        // The folder's default ACL has been given to the new file.
        for name in new.list_xattr()?.chain(names) {
            let kept = match (xattr::get(old, &name)?, new.get_xattr(&name)?) {
                (wanted, held) if wanted == held => continue,
                (Some(value), _) => new.set_xattr(&name, &value),
                (None, _) => new.remove_xattr(&name),
            };
            kept.map_err(|error| {
                let name = name.display();
                io::Error::other(format!("its attribute {name} cannot be kept: {error}"))
            })?;
        }
        Ok(())
    }
}

#[cfg(not(unix))]
mod platform {
    use std::fs::{File, Metadata};
    use std::io;
    use std::path::Path;

    pub fn link(_: &File, _: &Path) -> Option<tempfile::TempPath> {
        None
    }

    pub fn uninterrupted<T>(task: impl FnOnce() -> T) -> T {
        task()
    }

    pub fn keep_owner(_: &Metadata, _: &File) -> io::Result<()> {
        Ok(())
    }

    pub fn keep_attributes(_: &Path, _: &File) -> io::Result<()> {
        Ok(())
    }
}
