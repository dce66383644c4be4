//! Unpacking gzip.

use std::io::{self, BufRead, BufReader, Read};

use flate2::bufread::GzDecoder;

/// Unpacks every member of a gzip file. Zeros may follow a member, as tapes and block devices leave them.
pub struct Gunzip<R>(Option<GzDecoder<BufReader<R>>>);

impl<R: Read> Gunzip<R> {
    pub fn new(packed: R) -> Self {
        Self(Some(GzDecoder::new(BufReader::with_capacity(
            32 << 10,
            packed,
        ))))
    }
}

impl<R: Read> Read for Gunzip<R> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            let count = member.read(into)?;
            if count > 0 || into.is_empty() {
                return Ok(count);
            }
            let has_more = skip_zeros(member.get_mut())?;
            let rest = self.0.take().map(GzDecoder::into_inner);
            self.0 = rest.filter(|_| has_more).map(GzDecoder::new);
        }
        Ok(0)
    }
}

/// False at the end of the input.
fn skip_zeros(packed: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let at_hand = packed.fill_buf()?;
        match at_hand.iter().take_while(|byte| **byte == 0).count() {
            0 => return Ok(!at_hand.is_empty()),
            zeros => packed.consume(zeros),
        }
    }
}
