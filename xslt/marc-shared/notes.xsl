<?xml version="1.0" encoding="UTF-8"?>
<!-- Notes, in both directions. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:test="urn:crosswalk:test"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- Keys such as "542 ##$l" open a note, and keys such as "542$u" label its other parts. -->
  <xsl:variable name="note-labels" as="map(*)" select="
      map { 'en': $codes('labelled-notes:marc21>en'), 'fr': $codes('labelled-notes:marc21>fr') }"/>

  <xsl:function name="test:source-of-description" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="some $word in cw:words-of(cw:first($field, 'a')) satisfies map:contains($words('source-of-description'), $word)"/>
  </xsl:function>

</xsl:stylesheet>
