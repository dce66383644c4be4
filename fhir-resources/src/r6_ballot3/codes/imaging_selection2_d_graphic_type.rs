use crate::r6_ballot3::prelude::FhirCode;

/// The type of 2D coordinates describing a 2D image region.
///
/// The value set `http://hl7.org/fhir/ValueSet/imagingselection-2dgraphictype`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/imagingselection-2dgraphictype",
    system = "http://hl7.org/fhir/imagingselection-2dgraphictype",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ImagingSelection2DGraphicType {
    /// A single location denoted by a single (x,y) pair.
    Point,
    /// A series of connected line segments with ordered vertices denoted by (x,y) triplets; if the
    /// first and last vertices are the same it is a closed polygon.
    Polyline,
    /// Multiple pixels each denoted by a (x,y) pair.
    Multipoint,
    /// Two points shall be present; the first point is to be interpreted as the center and the
    /// second point as a point on the circumference of a circle, some form of implementation
    /// dependent representation of which is to be drawn.
    Circle,
    /// An ellipse defined by four (x,y) pairs, the first two pairs specifying the endpoints of the
    /// major axis and the second two pairs specifying the endpoints of the minor axis.
    Ellipse,
}
