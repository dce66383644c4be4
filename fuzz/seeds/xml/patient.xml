<?xml version="1.0"?>
<!-- a --><Patient xmlns="http://hl7.org/fhir" xmlns:h="http://www.w3.org/1999/xhtml"><id value="a"/>
<text><status value="generated"/><h:div><h:p class='a'>a&amp;&#013;<![CDATA[<]]><h:br/></h:p></h:div></text>
<contained><Observation><id value="o"/><valueQuantity><value value="1.50"/></valueQuantity></Observation></contained>
<name id="n"><given value="A&#10;&#xE9;"><extension url="urn:x:y"><valueInteger value="+1"/></extension></given></name></Patient>
