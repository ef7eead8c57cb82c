<?xml version="1.0" encoding="UTF-8"?>
<!-- 852, in either direction. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:test="urn:crosswalk:test">

  <xsl:variable name="standard-852-codes" as="xs:string" select="if ($source-format eq 'marc21') then 'abcdefghijklmnpqstuxz23689' else 'abcdegjklmnptxy2679'"/>

  <xsl:function name="test:local-layout" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="exists($subfields[not(contains($standard-852-codes, cw:code(.)))])"/>
  </xsl:function>

</xsl:stylesheet>
