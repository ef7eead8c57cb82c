<?xml version="1.0" encoding="UTF-8"?>
<!-- Fields that name their owner in $5 become item blocks (e01, e02...) and local data (L035...). -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- RCR:EPN, a bare RCR, or ''. A 930 names its library in $b as well. -->
  <xsl:function name="cw:sudoc-owner" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="stated" as="xs:string" select="normalize-space(cw:first($field, '5'))"/>
    <xsl:variable name="owner" as="xs:string" select="if ($stated eq '' and $field/self::f930) then normalize-space(cw:first($field, 'b')) else $stated"/>
    <xsl:sequence select="if (string-length($owner) ge 9 and matches($owner, '^\d[\dAB]\d{7}(:(\d{8}[\dX](\d\d)?|e\d+))?$')) then $owner else ''"/>
  </xsl:function>

  <!-- Abes's XML gives local data the number of its institution (ILN), in $1. -->
  <xsl:function name="cw:sudoc-is-institution" as="xs:boolean">
    <xsl:param name="subfield" as="xs:string"/>
    <xsl:sequence select="starts-with($subfield, '1') and string-length($subfield) le 4 and matches($subfield, '^\d\d+$')"/>
  </xsl:function>

  <xsl:function name="test:sudoc-shared" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="empty($subfields[starts-with(., '5') or cw:sudoc-is-institution(.)])"/>
  </xsl:function>

  <!-- Once its block has taken the owner out of $subfields, a field follows the other rows. -->
  <xsl:function name="test:sudoc-owned" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        matches(cw:tag($field), '^\d{3}$')
        and ((cw:sudoc-owner($field) ne '' and ($field/self::f930 or cw:values($subfields, '5')[1] = cw:first($field, '5')))
             or (not(starts-with(cw:tag($field), '9')) and cw:first($field, '5') eq '' and exists($subfields[cw:sudoc-is-institution(.)])))"/>
  </xsl:function>

  <!-- With a bare RCR, a field belongs to an item only if it is of a kind that items have. -->
  <xsl:function name="cw:sudoc-is-item-field" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="owner" as="xs:string" select="cw:sudoc-owner($field)"/>
    <xsl:sequence select="
        contains($owner, ':') or ($owner ne '' and (starts-with(cw:tag($field), '9') or cw:is-word(cw:tag($field), 'sudoc-item-tags')))"/>
  </xsl:function>

  <!-- Local data goes before the first item of its library: nothing else would say whose it is. -->
  <xsl:function name="rule:sudoc-items" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="owned" as="element()*" select="
        $field/../*[contains(., '&#9;5') or contains(., '&#9;1') or self::f930][test:sudoc-owned(., cw:subfields(.))]"/>
    <xsl:variable name="item-fields" as="element()*" select="$owned[cw:sudoc-is-item-field(.)]"/>
    <xsl:variable name="local" as="element()*" select="$owned except $item-fields"/>
    <xsl:variable name="libraries" as="xs:string*" select="distinct-values($item-fields ! substring(cw:sudoc-owner(.), 1, 9))"/>
    <!-- An ILN can be tied to items only where the record has one of each. -->
    <xsl:variable name="sole-library" as="xs:string?" select="
        distinct-values($item-fields[self::f930] ! substring(cw:sudoc-owner(.), 1, 9))
          [last() eq 1][count(distinct-values($local ! cw:first(., '1')[.])) eq 1]"/>
    <xsl:variable name="local-by-library" as="map(*)">
      <xsl:map>
        <xsl:for-each-group select="$local" group-by="(cw:sudoc-owner(.)[.], $sole-library)[1][. = $libraries] => string()">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <!-- The 9XX fields give the order of the items: their notes and addresses stand further up, by tag. -->
    <xsl:variable name="items" as="array(*)*">
      <xsl:for-each-group select="sort($item-fields, (), function($item-field) { cw:tag($item-field) lt '9' })"
          group-by="cw:sudoc-copy(cw:sudoc-owner(.))">
        <xsl:sequence select="[substring(cw:sudoc-owner(.), 1, 9), current-group()]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="
        $KEEP-ORDER,
        $local-by-library('') ! (
          if (empty($libraries)) then cw:sudoc-local-data(.) else cw:finding('sudoc-local-data-dropped', cw:tag(.), '', cw:display(.), '')),
        if (exists($libraries[2])) then cw:finding('sudoc-several-libraries', '930$5', 'e01', string(count($libraries)), '') else ()"/>
    <xsl:iterate select="$items">
      <xsl:param name="pending" as="map(*)" select="$local-by-library"/>
      <xsl:sequence select="$pending(?1) ! cw:sudoc-local-data(.), cw:sudoc-item(?2, cw:sudoc-opener(position()))"/>
      <xsl:next-iteration>
        <xsl:with-param name="pending" select="map:remove($pending, ?1)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The EPN without a Sudoc-PS occurrence number; for an item that has none, its owner. -->
  <xsl:function name="cw:sudoc-copy" as="xs:string">
    <xsl:param name="owner" as="xs:string"/>
    <xsl:sequence select="if (string-length($owner) ge 19) then substring($owner, 11, 9) else $owner"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-local-data" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="tag" as="xs:string" select="cw:tag($field)"/>
    <xsl:variable name="subfields" as="xs:string*" select="cw:subfields($field)"/>
    <xsl:variable name="owners" as="xs:string*" select="$subfields[starts-with(., '5') or cw:sudoc-is-institution(.)]"/>
    <xsl:sequence select="
        cw:sudoc-converted-as($field, $tag, $subfields[not(. = $owners)], 'L' || $tag),
        cw:finding('sudoc-local-data', $tag, 'L' || $tag, cw:sudoc-shown($owners), '')"/>
  </xsl:function>

  <!-- Sudoc-PS spells the fields of each library in a shared block with its number: C01 and E01, C02 and E02. -->
  <xsl:function name="cw:sudoc-item" as="xs:string*">
    <xsl:param name="fields" as="element()+"/>
    <xsl:param name="opener" as="xs:string"/>
    <xsl:variable name="owners" as="xs:string+" select="distinct-values($fields ! cw:sudoc-owner(.))"/>
    <xsl:variable name="copy" as="xs:string" select="substring($owners[1], 11)"/>
    <xsl:variable name="lines" as="xs:string*">
      <xsl:for-each-group select="$fields[not(self::f940)]" group-by="cw:sudoc-item-tag(., $owners)">
        <xsl:sequence select="cw:sudoc-item-fields(current-group(), current-grouping-key())"/>
      </xsl:for-each-group>
      <xsl:sequence select="cw:control('A99', substring($copy, 1, 9))[string-length($copy) ge 9]"/>
      <xsl:sequence select="cw:field('930', '  ', 'b' || substring($owners[1], 1, 9))[empty($fields[self::f930])]"/>
    </xsl:variable>
    <xsl:variable name="status" as="xs:string*" select="$fields[self::f940][1] ! cw:sudoc-unowned(.)"/>
    <xsl:sequence select="
        cw:field($opener, '  ',
          if (exists($status)) then $status ! (if (starts-with(., 'a')) then 'a' || (cw:sudoc-short-date(substring(., 2)), substring(., 2))[1] else .)
          else 'bx' || cw:sudoc-run-status($fields[self::f955])),
        sort($lines, (), function($line) { if (starts-with($line, 'A')) then 'D' || $line else substring($line, 1, 4) }),
        tail($fields[self::f940])[not(deep-equal(cw:sudoc-unowned(.), $status))] ! cw:finding('repeat-dropped', '940', $opener, cw:display(.), ''),
        if (empty($fields[self::f930])) then cw:finding('sudoc-data-supplied', '930', $opener || ' 930$b', substring($owners[1], 1, 9), '') else (),
        $fields[self::f930][not(starts-with(cw:sudoc-owner(.), cw:first(., 'b')))]
          ! cw:finding('sudoc-owner-differs', '930$5', $opener || ' 930$b', cw:sudoc-owner(.), cw:first(., 'b')),
        if (string-length($copy) gt 9 and empty($owners[2])) then cw:finding('sudoc-ps-number', '930$5', $opener, $owners[1], '') else ()"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-item-tag" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="owners" as="xs:string+"/>
    <xsl:variable name="tag" as="xs:string" select="cw:tag($field)"/>
    <xsl:variable name="letter" as="xs:string?" select="$codes('sudoc-ps:unimarc>letter')($tag)[exists($owners[2])]"/>
    <xsl:sequence select="
        if (exists($letter)) then $letter || format-integer(index-of($owners, cw:sudoc-owner($field)), '00')
        else if ($tag eq '941') then 'A97'
        else if (starts-with($tag, '9')) then $tag
        else 'E' || $tag"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-unowned" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="subfields" as="xs:string*" select="cw:subfields($field)"/>
    <xsl:sequence select="remove($subfields, (index-of($subfields ! cw:code(.), '5'), 0)[1])"/>
  </xsl:function>

  <!-- The fields of one item that share a target tag. -->
  <xsl:function name="cw:sudoc-item-fields" as="xs:string*">
    <xsl:param name="fields" as="element()+"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:variable name="number" as="xs:string" select="cw:tag($fields[1])"/>
    <xsl:choose>
      <xsl:when test="$number = $holdings-tags">
        <xsl:sequence select="cw:sudoc-holdings($fields, $tag)"/>
      </xsl:when>
      <xsl:when test="$number eq '941'">
        <xsl:sequence select="
            $fields[1] ! cw:control($tag, normalize-space((cw:sudoc-short-date(cw:first(., 'a')), cw:first(., 'a'))[1] || ' ' || cw:first(., 'b'))),
            tail($fields) ! cw:finding('sudoc-system-data', $number, '', cw:display(.), '')"/>
      </xsl:when>
      <xsl:when test="starts-with($number, '9')">
        <xsl:for-each select="$fields">
          <xsl:variable name="all" as="xs:string*" select="cw:sudoc-with-separators(cw:sudoc-unowned(.))"/>
          <xsl:variable name="summaries" as="xs:string*" select="$all[$number eq '959'][starts-with(., 'r')]"/>
          <xsl:variable name="kept" as="xs:string*" select="$all[not(. = $summaries)]"/>
          <xsl:sequence select="
              cw:field($tag, substring(., 1, 2), $kept)[exists($kept)],
              $summaries ! cw:finding('sudoc-sets-it', $number || '$r', $tag, substring(., 2), '')"/>
        </xsl:for-each>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$fields ! cw:sudoc-converted-as(., $number, cw:sudoc-unowned(.), $tag)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
