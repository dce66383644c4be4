<f:Bundle xmlns:f="http://hl7.org/fhir" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="a b"><f:type value="collection"/>
<f:entry><f:fullUrl value="urn:oid:1.2"/><f:resource><Patient xmlns="http://hl7.org/fhir"><text><status value="empty"/><div xmlns="http://www.w3.org/1999/xhtml">a</div></text></Patient></f:resource></f:entry><?p i?>
<f:entry><f:fullUrl value="urn:oid:1.3"/><f:resource><f:Patient><f:active value="true"/></f:Patient></f:resource></f:entry></f:Bundle>
