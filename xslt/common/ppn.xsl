<?xml version="1.0" encoding="UTF-8"?>
<!-- The number of a record in the Sudoc. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk">

  <!-- The PPN of a UNIMARC record, or ''. -->
  <xsl:function name="cw:ppn" as="xs:string">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="address" as="xs:string" select="string($record/f003[1])"/>
    <xsl:sequence select="
        if (matches($address, '(sudoc|idref)\.fr/\d{8}[\dX]$')) then substring($address, string-length($address) - 8) else ''"/>
  </xsl:function>

</xsl:stylesheet>
