//! Where a database is, and how to reach it. No message from here quotes the URL.

use std::net::IpAddr;
use std::time::Duration;

use percent_encoding::percent_decode_str;
use tokio_postgres::Config;
use tokio_postgres::config::{Host, SslMode, TargetSessionAttrs};
use tokio_postgres_rustls::MakeRustlsConnect;

use super::tls::{Check, Files};

/// The driver's parameters. It refuses any other by name, and that name could be a part of a password.
const PARAMETERS: &str = "application_name channel_binding connect_timeout dbname host hostaddr keepalives \
    keepalives_idle keepalives_interval keepalives_retries load_balance_hosts options password port sslnegotiation \
    target_session_attrs tcp_user_timeout user";

#[derive(Clone)]
pub(crate) struct Address {
    pub(super) config: Config,
    pub(super) tls: MakeRustlsConnect,
}

impl Address {
    pub fn parse(url: &str) -> Result<Self, String> {
        let (_, rest) = (url.split_once("://"))
            .filter(|(scheme, _)| matches!(*scheme, "postgres" | "postgresql"))
            .ok_or("it must start with postgres://")?;
        let authority = rest.split(['/', '?']).next().unwrap_or_default();
        if rest.matches('@').count() > usize::from(authority.contains('@')) {
            return Err(
                "in a user name, a password or a parameter, write @ as %40, / as %2F and ? as %3F"
                    .into(),
            );
        }
        let (place, query) = url.split_once('?').unwrap_or((url, ""));
        let (mut kept, mut mode, mut files) = (Vec::new(), None, Files::default());
        for pair in query.split('&').filter(|pair| !pair.is_empty()) {
            let (name, value) = pair.split_once('=').unwrap_or_default();
            let value = Some(percent_decode_str(value).decode_utf8_lossy().into_owned());
            match name {
                "sslmode" => mode = value,
                "sslrootcert" => files.roots = value,
                "sslcert" => files.certificate = value,
                "sslkey" => files.key = value,
                _ if PARAMETERS.split(' ').any(|known| known == name) => kept.push(pair),
                _ => {
                    let known = PARAMETERS.replace(' ', ", ");
                    return Err(format!(
                        "it has a parameter that is none of: sslmode, sslrootcert, sslcert, sslkey, {known}"
                    ));
                }
            }
        }
        let mut config: Config = format!("{place}?{}", kept.join("&"))
            .parse()
            .map_err(|error| super::connection::explain(&error))?;
        if config.get_hosts().is_empty() {
            return Err("it names no host. For a socket, write its folder as in postgres://%2Frun%2Fpostgresql/fhir".into());
        }
        // As in libpq, a root certificate makes `require` check the chain, and `system` the name too.
        let (ssl_mode, check) = match (mode.as_deref(), files.roots.as_deref()) {
            (Some("disable"), _) => (SslMode::Disable, Check::Nothing),
            (Some("verify-full"), _) | (None, Some(_)) => (SslMode::Require, Check::Name),
            (Some(_), Some("system")) => {
                return Err("sslrootcert=system needs sslmode=verify-full".into());
            }
            (Some("prefer"), None) => (SslMode::Prefer, Check::Nothing),
            (Some("prefer"), Some(_)) => (SslMode::Prefer, Check::Chain),
            (Some("require"), None) => (SslMode::Require, Check::Nothing),
            (Some("require" | "verify-ca"), Some(_)) => (SslMode::Require, Check::Chain),
            (Some("verify-ca"), None) => return Err("sslmode=verify-ca needs sslrootcert".into()),
            (None, None) if is_local(&config) => (SslMode::Prefer, Check::Nothing),
            (None, None) => (SslMode::Require, Check::Name),
            _ => {
                return Err(
                    "sslmode must be one of: disable | prefer | require | verify-ca | verify-full"
                        .into(),
                );
            }
        };
        config.ssl_mode(ssl_mode);
        add_defaults(&mut config, query);
        let tls = super::tls::connector(check, &files)?;
        Ok(Self { config, tls })
    }

    pub fn set_password(&mut self, password: &str) {
        self.config.password(password);
    }

    pub fn has_password(&self) -> bool {
        self.config.get_password().is_some()
    }

    /// The hosts and the database.
    pub fn name(&self) -> String {
        let ports = self.config.get_ports();
        let place = |(index, host): (usize, &Host)| {
            let port = ports.get(index).or(ports.first()).unwrap_or(&5432);
            match host {
                Host::Tcp(name) if name.contains(':') => format!("[{name}]:{port}"),
                Host::Tcp(name) => format!("{name}:{port}"),
                #[cfg(unix)]
                Host::Unix(folder) => {
                    format!("{}:{port}", folder.to_string_lossy().replace('/', "%2F"))
                }
            }
        };
        let hosts = Vec::from_iter(self.config.get_hosts().iter().enumerate().map(place));
        let database = self.config.get_dbname().unwrap_or_default();
        format!("postgres://{}/{}", hosts.join(","), database.escape_debug())
    }
}

/// Whether nothing that is sent leaves this machine.
fn is_local(config: &Config) -> bool {
    let is_loopback = |address: &IpAddr| address.to_canonical().is_loopback();
    let is_here = |host: &Host| match host {
        Host::Tcp(name) => fhir_core::unstable::is_loopback(name),
        #[cfg(unix)]
        Host::Unix(_) => true,
    };
    config.get_hosts().iter().all(is_here) && config.get_hostaddrs().iter().all(is_loopback)
}

/// Finds the primary among several hosts, and notices soon when one has gone.
fn add_defaults(config: &mut Config, query: &str) {
    let lacks = |name: &str| {
        !query
            .split('&')
            .any(|pair| pair.split('=').next() == Some(name))
    };
    if lacks("application_name") {
        config.application_name("fhir");
    }
    if lacks("connect_timeout") {
        config.connect_timeout(super::PATIENCE);
    }
    if lacks("keepalives_idle") {
        config.keepalives_idle(Duration::from_secs(15));
    }
    if lacks("keepalives_interval") {
        config.keepalives_interval(Duration::from_secs(5));
    }
    if lacks("tcp_user_timeout") {
        config.tcp_user_timeout(Duration::from_secs(30));
    }
    if lacks("target_session_attrs") {
        config.target_session_attrs(TargetSessionAttrs::ReadWrite);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_message_holds_any_of_the_password() {
        for url in [
            "postgres://u:se@cret@h/d",
            "postgres://u:se/cret@h/d",
            "postgres://h/d?password=se@cret",
            "postgres://h/d?password=se&cret=1",
            "postgres://u:secret@h:port/d",
            "postgres://u:secret/d",
            "postgres://u:secret@/d",
            "mysql://u:secret@h/d",
        ] {
            let message = Address::parse(url).err().expect(url);
            assert!(!message.contains("cret"), "{message}");
        }
        let address = Address::parse("postgres://u:secret@[::1]:7/d?password=secret").unwrap();
        assert_eq!(address.name(), "postgres://[::1]:7/d");
    }

    #[test]
    fn only_this_machine_counts_as_local() {
        let is = |url: &str| is_local(&url.parse().unwrap());
        assert!(is("postgres://localhost,127.0.0.1,[::1]/d"));
        assert!(!is("postgres://localhost,db.example.org/d"));
        assert!(!is("postgres://localhost/d?hostaddr=192.0.2.1"));
    }
}
