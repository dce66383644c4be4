//! Sets `cfg(engine)`, unless every user of this crate asks for the types alone.
//!
//! A feature cannot say that by itself, because a build with no features has the engine too.

fn main() {
    let has = |feature: &str| std::env::var_os(format!("CARGO_FEATURE_{feature}")).is_some();
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(engine)");
    if has("__ENGINE") || !has("__TYPES") {
        println!("cargo::rustc-cfg=engine");
    }
}
