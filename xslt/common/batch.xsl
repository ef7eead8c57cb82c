<?xml version="1.0" encoding="UTF-8"?>
<!-- The entry point of every stage. docs/architecture.md describes the batch and the lines written for it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:err="http://www.w3.org/2005/xqt-errors">

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:param name="tables" as="map(*)" required="yes"/>
  <xsl:param name="options" as="map(*)" required="yes"/>

  <xsl:variable name="source-format" as="xs:string" select="$options('source')"/>
  <xsl:variable name="target-format" as="xs:string" select="$options('target')"/>
  <xsl:variable name="is-authority" as="xs:boolean" select="$options('kind') eq 'authority'"/>

  <xsl:template match="/batch">
    <xsl:value-of select="cw:guarded-records(record), ''" separator="&#10;&#9;&#10;"/>
  </xsl:template>

  <!-- A record that fails must not take its batch with it. Each stage defines cw:records, which gives a text for each. -->
  <xsl:function name="cw:guarded-records" as="xs:string*">
    <xsl:param name="records" as="element()*"/>
    <xsl:try select="cw:records($records)">
      <xsl:catch select="
          if (exists($records[2])) then $records ! cw:guarded-records(.)
          else cw:finding('conversion-failed', '', '', '', normalize-space($err:description))"/>
    </xsl:try>
  </xsl:function>

</xsl:stylesheet>
