use crate::r6_ballot3::prelude::FhirCode;

/// The type of coordinates describing a 3D image region.
///
/// The value set `http://hl7.org/fhir/ValueSet/imagingselection-3dgraphictype`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/imagingselection-3dgraphictype",
    system = "http://hl7.org/fhir/imagingselection-3dgraphictype",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ImagingSelection3DGraphicType {
    /// A single location denoted by a single (x,y,z) triplet.
    Point,
    /// multiple locations each denoted by an (x,y,z) triplet; the points need not be coplanar.
    Multipoint,
    /// a series of connected line segments with ordered vertices denoted by (x,y,z) triplets; the
    /// points need not be coplanar.
    Polyline,
    /// a series of connected line segments with ordered vertices denoted by (x,y,z) triplets, where
    /// the first and last vertices shall be the same forming a polygon; the points shall be
    /// coplanar.
    Polygon,
    /// an ellipse defined by four (x,y,z) triplets, the first two triplets specifying the endpoints
    /// of the major axis and the second two triplets specifying the endpoints of the minor axis.
    Ellipse,
    /// a three-dimensional geometric surface whose plane sections are either ellipses or circles
    /// and contains three intersecting orthogonal axes, "a", "b", and "c"; the ellipsoid is defined
    /// by six (x,y,z) triplets, the first and second triplets specifying the endpoints of axis "a",
    /// the third and fourth triplets specifying the endpoints of axis "b", and the fifth and sixth
    /// triplets specifying the endpoints of axis "c".
    Ellipsoid,
}
